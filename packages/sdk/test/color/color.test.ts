import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Color,
  colors,
  floatToHtml,
  floatToInteger,
  htmlToFloat,
  hue,
  modOne,
  point,
  rainbow,
  rgbcolor,
  toMplColor,
} from "../../src/index.ts";
import { errorOf } from "../support.ts";

const SEEDED = { seed: 11, numRuns: 300 };
const unit = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const anyColor = fc.tuple(unit, unit, unit).map((rgb) => new Color(rgb));
const near = (values) => values.map((value) => expect.closeTo(value, 10));

test.each(["rgb", "hsl", "hls", "hsv"])("a colour survives a round trip through %s", (space) => {
  const property = fc.property(anyColor, (color) => {
    const coordinates = color[space]();
    expect(new Color(...coordinates, space).rgb()).toEqual(near(color.rgb()));
    expect(new Color(...coordinates, { space }).rgb()).toEqual(near(color.rgb()));
    expect(rgbcolor(coordinates, space)).toEqual(near(color.rgb()));
  });
  fc.assert(property, SEEDED);
});

test("each space has its coordinates in the order of its name", () => {
  const color = new Color(0.2, 0.4, 0.6);
  expect(color.hsv()).toEqual(near([7 / 12, 2 / 3, 0.6]));
  expect(color.hsl()).toEqual(near([7 / 12, 0.5, 0.4]));
  expect(color.hls()).toEqual(near([7 / 12, 0.4, 0.5]));
  expect(new Color("silver").hsv()).toEqual(near([0, 0, 192 / 255]));
});

test("every byte survives a round trip through floats, and other floats round down", () => {
  for (let byte = 0; byte < 256; byte++) {
    const hex = `#${byte.toString(16).padStart(2, "0").repeat(3)}`;
    expect(floatToHtml(...htmlToFloat(hex))).toBe(hex);
  }
  expect(floatToHtml(0.5, 0.999, 1.25)).toBe("#7ffe3f");
  expect(floatToInteger(0.5, 0.999, 1.25)).toBe(0x7ffe3f);
  expect(htmlToFloat("#3Cf")).toEqual([0.2, 0.8, 1]);
});

test("a blend is linear, and rounding never wraps a full channel round to 0", () => {
  const property = fc.property(anyColor, anyColor, unit, (from, to, fraction) => {
    const expected = from.rgb().map((value, i) => value + fraction * (to.rgb()[i] - value));
    expect(from.blend(to, { fraction }).rgb()).toEqual(near(expected));
    expect(colors.white.lighter(fraction).rgb()).toEqual(near([1, 1, 1]));
    expect(from.add(to).equals(to.blend(from))).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test("shades and arithmetic", () => {
  const color = new Color(0.3, 0.6, 0.9);
  expect(color.darker().rgb()).toEqual(near([0.2, 0.4, 0.6]));
  expect(color.lighter(0.5).rgb()).toEqual(near([0.65, 0.8, 0.95]));
  expect(color.divide(3).rgb()).toEqual(near([0.1, 0.2, 0.3]));
  expect(color.multiply(2).rgb()).toEqual(near([0.6, 0.2, 0.8]));
  for (let n = 1; n < 200; n++) expect(colors.white.multiply(1 / n).divide(1 / n).r).toBe(1);
});

test("a Color is a frozen value that plots and JSON take", async () => {
  const color = new Color(1, 0.25, 0);
  expect(Object.isFrozen(color)).toBe(true);
  expect(String(color)).toBe("RGB color (1.0, 0.25, 0.0)");
  expect(new Color(JSON.parse(JSON.stringify(color))).equals(color)).toBe(true);
  expect(color.equals(colors.red)).toBe(false);
  expect(new Color().equals(colors.blue)).toBe(true);
  expect(await point([0, 0], { color: colors.tomato }).toSVG()).toContain("#ff6347");
});

test("colors holds the names of CSS, and automatic", () => {
  expect(Object.keys(colors)).toHaveLength(149);
  for (const [name, color] of Object.entries(colors)) expect(color.rgb()).toEqual(toMplColor(name));
  expect(colors.automatic.htmlColor()).toBe("#add8e6");
});

test("hues wrap round, and a rainbow is evenly spaced", () => {
  expect([1, 2, -0.25, 0, 3.5].map(modOne)).toEqual([1, 0, 0.75, 0, 0.5]);
  expect(hue(1)).toEqual([1, 0, 0]);
  expect(hue(-2 / 3, 0.5, 0.8)).toEqual(near([0.4, 0.8, 0.4]));
  expect(rainbow(4)).toEqual(["#ff0000", "#7fff00", "#00ffff", "#7f00ff"]);
  expect(rainbow(2, "rgbtuple")).toEqual([
    [1, 0, 0],
    [0, 1, 1],
  ]);
  expect(rainbow(2, { format: "rgbtuple" })).toEqual(rainbow(2, "rgbtuple"));
  expect(rainbow(0)).toEqual([]);
});

test.each([
  [() => new Color("tomatoe"), /Did you mean "tomato"/],
  [() => new Color("#0008"), /not opaque/],
  [() => new Color(0.5), /colour's g/],
  [() => new Color(0, 0, 0, "lab"), /"hsv"/],
  [() => new Color(0, 0, 0, { spcae: "hsv" }), /Did you mean "space"/],
  [() => new Color("red", "hsv"), /Leave the space out/],
  [() => colors.red.blend(0.5), /not a colour/],
  [() => colors.red.darker(2), /from 0 to 1/],
  [() => colors.red.divide(0), /other than 0/],
  [() => rgbcolor([0, 1]), /not a colour/],
  [() => htmlToFloat("red"), /hex digits/],
  [() => hue(NaN), /finite/],
  [() => rainbow(2.5), /whole number/],
])("bad input %# is refused", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

test.each([
  "rgb(100% 0% 0%)",
  "hsl(0, 100%, 50%)",
  "hsl(1turn 100% 50%)",
  "hwb(0 0% 0%)",
  "lab(54.29 80.8 69.89)",
  "lch(54.29 106.84 40.86)",
  "oklab(0.628 0.2249 0.1258)",
  "oklch(0.628 0.2577 29.23)",
  "color(srgb 1 0 0)",
  "color(display-p3 0.9175 0.2003 0.1386)",
])("%s is red", (css) => {
  expect(rgbcolor(css)).toEqual([1, 0, 0].map((value) => expect.closeTo(value, 2)));
});
