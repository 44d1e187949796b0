import { describe, expect, test } from "vitest";
import { prerender } from "../src/prerender.ts";

const STILL =
  /<span slot="claryplot-figure"[^]*?<\/svg>.*?<\/span>(?=<clary-param|<script|<\/clary-plot>)/g;
const page = (figure) =>
  `<!DOCTYPE html>\r\n<P class=a>é &amp <!-- <clary-plot> -->\r\n${figure}\r\n<br/>`;
const faultOf = (figure) => prerender(page(figure), { file: "a.html" }).catch((error) => error);

describe("prerender", () => {
  test.each([
    '<clary-plot formula="x^2" title="&lt;/svg>"></clary-plot>',
    '<clary-plot formula="a*x"><clary-param name="a" value="1" min="0" max="2"></clary-param></clary-plot>',
    '<clary-plot kind="sphere" center="0, 0, 0" radius="1"></clary-plot>',
    '<clary-plot><script type="text/x-sage">plot(sin(x), (x, 0, 7))</script></clary-plot>',
  ])("adds one figure, keeps all else, and changes nothing the second time: %s", async (figure) => {
    const once = await prerender(page(figure));
    expect(once.match(/<svg/g)).toHaveLength(1);
    expect(once.replace(STILL, "")).toBe(page(figure));
    expect(await prerender(once)).toBe(once);
  });

  test("a formula over a table spans its data", async () => {
    const table = 'table="data:,a,b%0A40,45%0A90,80" x="a" y="b"';
    expect(
      await prerender(`<clary-plot ${table}><clary-plot formula="x"></clary-plot></clary-plot>`),
    ).toContain("x from 40 to 90");
  });

  test("a changed element gets a new figure in place of the old", async () => {
    const [first, second] = ["x^2", "x^3"].map((f) =>
      page(`<clary-plot formula="${f}"></clary-plot>`),
    );
    const edited = (await prerender(first)).replace('formula="x^2"', 'formula="x^3"');
    expect(await prerender(edited)).toBe(await prerender(second));
  });

  test.each([
    ['<clary-plot formula="sin("></clary-plot>', /^a.html:3: /],
    ['<clary-plot formula="a*x" xrange="0, 1"></clary-plot>', /<clary-param name="a" value="1">/],
    ['<clary-plot formula="x" ymin="3" ymax="1"></clary-plot>', /; flip-y reverses the axis/],
    ['<clary-plot formula="x^2 + y^2 = 4"></clary-plot>', /kind="implicit-plot"/],
    ['<clary-plot formula="x" />', /^a.html:3: .*never closed/],
    [
      '<clary-plot formula="x">\n<clary-plot formula="b*x" colour="red"></clary-plot></clary-plot>',
      /^a.html:4: In child 1.*color/,
    ],
    [
      '<clary-plot table="none.csv" x="a" y="b"></clary-plot>',
      /^a.html:3: "none.csv" could not be read/,
    ],
    [
      '<clary-plot><script type="text/x-sage">\na = 1\nplto(x)</script></clary-plot>',
      /^a.html:5: .*plot/,
    ],
  ])("a fault names its file and line: %s", async (figure, message) => {
    expect(await faultOf(figure)).toMatchObject({
      name: "PlotError",
      message: expect.stringMatching(message),
    });
  });
});
