import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { Graphics, graphics, line, plot, point, polygon, text } from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, itemsOf, render } from "../support.ts";

const TRIANGLE = [
  [0, 0],
  [2, 0],
  [0, 1],
];

test("a figure is a value that nothing changes", async () => {
  const points = [
    [0, 0],
    [1, 1],
  ];
  const labels = ["a", "b"];
  const figure = line(points, { axesLabels: labels });
  const before = await figure.toSVG();
  points[1][1] = 9;
  labels[0] = "changed";
  figure.add(plot("x")).with({ title: "other" });
  expect(await figure.toSVG()).toBe(before);
  expect(() => figure.primitives.push(1)).toThrow(TypeError);
  expect(() => (figure.options.title = "x")).toThrow(TypeError);
});

test("building samples nothing", () => {
  let calls = 0;
  plot(() => calls++)
    .add(plot("x"))
    .with({ title: "a" })
    .description();
  expect(calls).toBe(0);
});

test.each([
  [graphics(), [-1, 1, -1, 1]],
  [point([3, 5]), [2, 4, 4, 6]],
  [line([[0, 0], null, [NaN, 9], [2, -3]], { ymax: 50 }), [0, 2, -3, 0]],
  [
    point(
      [
        [-1, 1],
        [2, 3],
      ],
      { scale: "loglog" },
    ),
    [-1, 2, 1, 3],
  ],
  [plot("x^2", [1, 2], { fill: true }).add(text("far", [9, 1])), [1, 9, 0, 4]],
])("bounds (%#)", (figure, expected) => {
  expect(Object.values(figure.bounds())).toEqual(expected);
});

test("a sum merges options", () => {
  const first = plot("a*x", {
    title: "one",
    aspectRatio: 2,
    flipX: true,
    params: { a: 1 },
    legendNcol: 2,
  });
  const second = polygon(TRIANGLE, {
    title: "two",
    flipX: false,
    params: { b: 2 },
    legendShadow: false,
  });
  expect(first.add(second).options).toEqual({
    title: "two",
    aspectRatio: 2,
    flipX: true,
    params: { a: 1, b: 2 },
    legendOptions: { ncol: 2, shadow: false },
  });
  expect(polygon(TRIANGLE).add(plot("x", { aspectRatio: "automatic" })).options.aspectRatio).toBe(
    1,
  );
  expect(polygon(TRIANGLE).with({ aspectRatio: "automatic" }).options.aspectRatio).toBe(
    "automatic",
  );
});

test("a long chain of sums keeps its order", () => {
  let sum = new Graphics();
  for (let i = 0; i < 30_000; i++) sum = sum.add(point([i, 0]));
  expect(sum.primitives.every(({ xdata }, i) => xdata[0] === i)).toBe(true);
});

test("the description has a sentence for each primitive", () => {
  expect(
    graphics(plot("2x", [0, 1]), polygon(TRIANGLE), text("$\\alpha$", [1, 2]))
      .description()
      .split("\n"),
  ).toEqual([
    "Graph of 2*x for x from 0 to 1.",
    "Polygon defined by 3 points.",
    'Text "alpha" at the point (1, 2).',
  ]);
});

test("points come in many forms", async () => {
  const expected = await line([
    [0, 1],
    [2, 3],
  ]).toSVG();
  const forms = [
    { x: new Float32Array([0, 2]), y: [1, 3] },
    [
      { x: 0, y: 1 },
      { re: 2, im: 3 },
    ],
    new Set([["0", "2/2"], new Float64Array([2, 3])]),
    new Map([
      [0, 1],
      [2, 3],
    ]).entries(),
  ];
  for (const form of forms) expect(await line(form).toSVG()).toBe(expected);
});

test("a missing point breaks a line, and so does one that a log axis cannot show", async () => {
  const points = [
    [1, 1],
    [2, 2],
    [3, null],
    [4, 1],
    [5, 2],
    [6, -1],
    [7, 1],
    [8, 2],
  ];
  expect(dataLines(await draw(line(points)))).toHaveLength(2);
  const log = await draw(line(points), { scale: "semilogy" });
  expect(dataLines(log)).toHaveLength(3);
  expect(log.warnings).toEqual([expect.stringContaining("1 point left out")]);
});

test.each([
  [
    "steps",
    [
      [0, 0],
      [0, 2],
      [4, 2],
    ],
  ],
  [
    "steps-post--",
    [
      [0, 0],
      [4, 0],
      [4, 2],
    ],
  ],
  [
    "steps-mid",
    [
      [0, 0],
      [2, 0],
      [2, 2],
      [4, 2],
    ],
  ],
])("linestyle %s", async (linestyle, corners) => {
  const [drawn] = dataLines(
    await draw(
      line(
        [
          [0, 0],
          [4, 2],
        ],
        { linestyle },
      ),
      BARE,
    ),
  );
  expect(drawn.map((corner) => corner.map((value) => Math.round(value) + 0))).toEqual(corners);
});

test("every marker is drawn, and each differently", async () => {
  const markers = [
    ..."o.,sDdphH8*+x|_^<v>1234",
    0,
    1,
    2,
    3,
    4,
    5,
    6,
    7,
    "$\\alpha$",
    [7, 0, 10],
    [7, 1],
    [7, 2],
  ];
  const pictures = new Set();
  for (const marker of [...markers, "None"]) {
    const { pixels } = await render(line([[0, 0]], { marker, markersize: 20 }), {
      ...BARE,
      width: 60,
      height: 60,
    });
    pictures.add(pixels.toString("base64"));
  }
  expect(pictures.size).toBe(markers.length + 1);
});

test("a point's size is its diameter squared", async () => {
  const [{ radius }] = itemsOf(await draw(point([0, 0], { size: 36 })), "data");
  expect(radius).toBe(4);
});

test("output is bounded by the pixels, however many points or however deep the zoom", async () => {
  const x = Float64Array.from({ length: 300_000 }, (_, i) => i);
  expect((await line({ x, y: x.map((i) => Math.sin(i * i)) }).toSVG()).length).toBeLessThan(
    100_000,
  );
  const deep = { ...BARE, xmin: 1 - 1e-11, xmax: 1 + 1e-11, ymin: 0.5 - 1e-11, ymax: 0.5 + 1e-11 };
  const { rgbAt } = await render(polygon(TRIANGLE), deep);
  expect([rgbAt(190, 160), rgbAt(210, 140)]).toEqual([
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test("text stays text, in a document that stands alone", async () => {
  const hostile = '</text><script>alert("&")</script>\u0000\ud800]]>';
  const svg = await text(hostile, [0, 0], {
    title: hostile,
    axesLabels: [hostile, "$\\text{<é\\&中>}$"],
  }).toSVG();
  const document = new DOMParser({
    onError: (level, message) => expect(`${level} ${message}`).toMatch(/replacement/),
  }).parseFromString(svg, "image/svg+xml");
  const tags = new Set([...document.getElementsByTagName("*")].map(({ tagName }) => tagName));
  expect([...tags].sort()).toEqual(["desc", "defs", "g", "path", "svg", "text", "title"].sort());
  expect(document.getElementsByTagName("title")[0].textContent).toBe(
    '</text><script>alert("&")</script>\ufffd\ufffd]]>',
  );
});

test.each([
  [() => line({ x: [1, 2], y: [1] }), /equal length/],
  [() => line([[0, 0], [1]]), /points\[1\]/],
  [() => point([0, 0], { size: -1 }), /size is -1/],
  [() => text("a", [0, NaN]), /Give a point/],
  [() => line(TRIANGLE, { marker: "q" }), /marker is "q"/],
  [() => plot("x").with({ thickness: 2 }), /no option "thickness"/],
  [() => plot("x").with({ xmin: 2, xmax: 1 }), /flipX/],
  [() => plot("x", { width: 100, margin: 60 }), /no room/],
  [() => plot("x", { stylesheet: "morden" }), /"modern"/],
  [() => plot("x", { legendOptions: { back_color: "red" } }), /"backColor"/],
  [() => plot("x").add({ title: "a" }), /with\(\)/],
  [() => plot("x").show(), /toSVG/],
])("bad input is named (%#)", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});
