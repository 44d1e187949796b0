import fc from "fast-check";
import { expect, test } from "vitest";
import { fromJSON, graphicsArray, plot, PlotError, text } from "../../src/index.ts";

const figure = plot("x^2", [0, 1], { title: "Café ∑" });
const stored = figure.toJSON();
const json = JSON.stringify(stored, null, 2);
const utf16 = (string) => Buffer.from(string, "utf16le");
const withPlot = (fields) => ({ ...stored, plots: [{ ...stored.plots[0], ...fields }] });

test.each(
  Object.entries({
    "text with a mark and CRLF": `\uFEFF${json.replaceAll("\n", "\r\n")}\r\n`,
    "UTF-8 with a mark": Buffer.from(`\uFEFF${json}`),
    "an ArrayBuffer": new TextEncoder().encode(json).buffer,
    "UTF-16": utf16(`\uFEFF${json}`),
    "UTF-16 with no mark": utf16(json),
    "big-endian UTF-16": utf16(`\uFEFF${json}`).swap16(),
  }),
)("%s opens", (_, file) => expect(fromJSON(file).toJSON()).toEqual(stored));

const loop = [];
loop.push(loop);
const array = graphicsArray([figure, figure]).toJSON();

test.each([
  [{ ...stored, version: 3, extra: 1 }, /version 3.*newer.*Update/],
  [{ ...stored, version: "1" }, /damaged.*version/],
  [json.slice(0, 90), /cut short/],
  ["", /empty/],
  ["<!doctype html>", /not a stored figure.*doctype/],
  [{ name: "app", version: 1 }, /not a stored figure/],
  [figure, /a figure already/],
  [Buffer.from(json, "latin1"), /not valid UTF-8/],
  [{ ...stored, type: "constructor" }, /type is "constructor"/],
  [{ ...stored, optons: {} }, /field "optons"/],
  [withPlot({ kind: "toString" }), /no kind of plot/],
  [withPlot({ arguments: ["window.alert(1)"] }), /plots\[0\].*alert/s],
  [withPlot({ arguments: [Math.sin] }), /not JSON/],
  [withPlot({ arguments: [{ $eval: "1" }] }), /stands for no value/],
  [withPlot({ arguments: [loop] }), /nested/],
  [json.replace('"x^2"', "[".repeat(1e5) + "]".repeat(1e5)), /nested/],
  [withPlot({ options: { color: "url(#a)" } }), /not a colour/],
  [
    withPlot({ options: JSON.parse('{ "__proto__": { "axes": false } }') }),
    /no option "__proto__"/,
  ],
  [{ ...array, columns: 3 }, /no grid/],
  [{ ...array, panels: new Array(2000).fill(array.panels[0]) }, /at most 1024/],
])("bad file %# is refused", (file, message) => {
  expect(() => fromJSON(file)).toThrow(PlotError);
  expect(() => fromJSON(file)).toThrow(message);
});

test("stored text stays text", async () => {
  const svg = await fromJSON(
    JSON.stringify(text("<script>a</script>", [0, 0], { title: '"><image href="a"/>' })),
  ).toSVG();
  expect(svg).toContain("&lt;script");
  expect(svg).not.toMatch(/<(script|image)/);
});

test("any value in any place opens or gets a PlotError", () => {
  const placesIn = (value, path = []) =>
    Object.entries(typeof value === "object" && value ? value : {}).flatMap(([key, item]) => [
      [...path, key],
      ...placesIn(item, [...path, key]),
    ]);
  const whole = graphicsArray([figure]).inset(figure).toJSON();
  let opened = 0;
  const property = fc.property(
    fc.constantFrom(...placesIn(whole)),
    fc.jsonValue(),
    (path, value) => {
      const file = structuredClone(whole);
      path.slice(0, -1).reduce((part, key) => part[key], file)[path.at(-1)] = value;
      try {
        expect(fromJSON(file).length).toBeGreaterThanOrEqual(0);
        opened++;
      } catch (error) {
        expect(error).toBeInstanceOf(PlotError);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(opened / 1000).toBeGreaterThan(0.05);
});
