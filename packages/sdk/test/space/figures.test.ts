import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { draw, errorOf, itemsOf, render, wordsOf } from "../support.ts";

const { arrow, circle, fromJSON, Graphics3d, line3d, plot, plot3d, point, point3d, sphere } = api;
const UNIT = [-1, 1];
const boxOf = ({ xmin, xmax, ymin, ymax, zmin, zmax }) =>
  [xmin, xmax, ymin, ymax, zmin, zmax].map((end) => Math.round(end * 100) / 100 + 0);

const FIGURES = [
  [
    point([
      [0, 0, 1],
      [1, 2, 3],
    ]),
    [0, 1, 0, 2, 1, 3],
  ],
  [api.line({ x: [0, 1], y: [0, 2], z: [1, 3] }), [0, 1, 0, 2, 1, 3]],
  [
    api.listPlot([
      [0, 0, 1],
      [1, 2, 3],
    ]),
    [0, 1, 0, 2, 1, 3],
  ],
  [arrow([0, 0, 1], [1, 2, 3]), [0, 1, 0, 2, 1, 3]],
  [arrow([0, 0], [1, 2]).plot3d({ ztail: 1, zhead: 3 }), [0, 1, 0, 2, 1, 3]],
  [
    api
      .polygon([
        [0, 0],
        [1, 2],
        [0, 1],
      ])
      .plot3d({ z: [1, 2, 3], opacity: 0.5 }),
    [0, 1, 0, 2, 1, 3],
  ],
  [api.text("a", [0, 0, 1]).add(api.text("b", [1, 2]).plot3d(3)), [0, 1, 0, 2, 1, 3]],
  [api.parametricPlot(["t", "2*t", "1 + 2*t^2"], [0, 1]), [0, 1, 0, 2, 1, 3]],
  [api.parametricPlot(["u", "v", "1 + u*v"], [0, 1], [0, 2]), [0, 1, 0, 2, 1, 3]],
  [
    api.bezier3d([
      [
        [0, 0, 0],
        [1, 4, 0],
        [2, 0, 1],
      ],
    ]),
    [0, 2, 0, 2, 0, 1],
  ],
  [circle([1, 1, 3], 1).add(api.disk([1, 1], 1, [0, 1])), [0, 2, 0, 2, 0, 3]],
  [plot("x^2", [0, 2], { fill: true }).add(sphere()), [-1, 2, -1, 4, -1, 1]],
  [
    api
      .contourPlot("x*y", UNIT, UNIT)
      .plot3d(-2)
      .add(plot3d("x*y", UNIT, UNIT)),
    [-1, 1, -1, 1, -2, 1],
  ],
  [sphere().scale(1, 2, 3).rotate([0, 0, 1], "pi/2").translate([1, 0, 0]), [-1, 3, -1, 1, -3, 3]],
  [
    line3d([
      [0, 0, 0],
      [1, 2, 3],
    ]).rotate([1, 0, 0], "pi/2"),
    [0, 1, -3, 0, 0, 2],
  ],
  [
    line3d([
      [0, 0, 0],
      [1, 2, 3],
    ]).transform([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]),
    [0, 2, 0, 3, 0, 1],
  ],
  [
    api.repeat(["k", 1, "n"], point3d(["k", "-k", "k^2"])).with({ params: { n: 3 } }),
    [1, 3, -3, -1, 1, 9],
  ],
  [api.implicitPlot3d("x^2 + y^2 + z^2 - 1", [-2, 2], [-3, 3], [0, 4]), [-2, 2, -3, 3, 0, 4]],
];

test.each(FIGURES)(
  "figure %# is in space, has its box, draws, and is stored whole",
  async (figure, box) => {
    expect(figure).toBeInstanceOf(Graphics3d);
    expect(boxOf(figure.bounds())).toEqual(box);
    const drawing = await draw(figure);
    expect(drawing.warnings).toEqual([]);
    expect(itemsOf(drawing, "space").length).toBeGreaterThan(0);
    expect(await fromJSON(JSON.stringify(figure)).toSVG()).toBe(await figure.toSVG());
  },
);

test("at azimuth −90, x runs to the right and z up", async () => {
  const figure = line3d([
    [0, 0, 0],
    [1, 0, 0],
    [1, 0, 1],
  ]).with({ azimuth: -90, elevation: 0, projection: "orthographic" });
  const [x0, y0, x1, y1, x2, y2] = itemsOf(await draw(figure), "space")[0].path.coords;
  expect([y1 - y0, x2 - x1].map((step) => Math.abs(step) < 1e-6)).toEqual([true, true]);
  expect(x1 - x0).toBeGreaterThan(50);
  expect(y1 - y2).toBeCloseTo(x1 - x0);
});

test.each([
  [1, 2],
  [[1, 1, 3], 6],
  ["automatic", 0.72],
])("aspectRatio %j sets the sides", async (aspectRatio, ratio) => {
  const figure = line3d([
    [0, 0, 0],
    [1, 0, 0],
    [1, 0, 2],
    [1, 1, 2],
  ]).with({ azimuth: -90, elevation: 0, projection: "orthographic", aspectRatio });
  const [x0, , x1, y1, , y2] = itemsOf(await draw(figure), "space")[0].path.coords;
  expect((y1 - y2) / (x1 - x0)).toBeCloseTo(ratio, 1);
});

test.each(
  [-170, -100, -60, 0, 45, 120].flatMap((azimuth) =>
    [-40, 5, 24, 75].map((elevation) => ({ azimuth, elevation })),
  ),
)("from %j, no label leaves the page", async (camera) => {
  const figure = line3d([
    [-1000, 0, 0],
    [1000, 0.001, 5],
  ]).with({ ...camera, axesLabels: ["Distance", "y", "Height"] });
  const drawing = await draw(figure);
  expect(
    wordsOf(drawing, "x-tick-labels").length + wordsOf(drawing, "y-tick-labels").length,
  ).toBeGreaterThan(2);
  for (const { x, y } of itemsOf(drawing, "x-tick-labels")) {
    expect(Math.min(x, drawing.scene.width - x, y - 8, drawing.scene.height - y)).toBeGreaterThan(
      0,
    );
  }
});

test("a lifted fill keeps its hole", async () => {
  const ring = api.regionPlot("1 < x^2 + y^2 < 4", [-2, 2], [-2, 2], { incol: "red" }).plot3d();
  const { rgbAt, width, height } = await render(ring, { elevation: 90, frame: false });
  expect([rgbAt(width / 2, height / 2), rgbAt(0.85 * width, height / 2)]).toEqual([
    [255, 255, 255],
    [255, 0, 0],
  ]);
});

test("the frames of an animation share one box", async () => {
  const film = api.animate([1, 3].map((r) => sphere([0, 0, 0], r)));
  const svg = new TextDecoder().decode(await film.toBytes("svg"));
  expect(svg).not.toContain(">0.5<");
  expect(svg).toContain(">2<");
});

test("a figure in space has a legend and a title, stands in an array, and is saved in every format", async () => {
  const figure = sphere({ legendLabel: "Ball", title: "Round" });
  const drawing = await draw(api.graphicsArray([figure, plot("x")]));
  expect([wordsOf(drawing, "legend"), wordsOf(drawing, "title")]).toEqual([["Ball"], ["Round"]]);
  for (const format of ["pdf", "eps", "pgf", "png"])
    expect((await figure.toBytes(format)).length).toBeGreaterThan(5000);
});

test("an option of space is not silently lost in the plane", async () => {
  expect((await draw(plot("x", { azimuth: 10 }))).warnings).toEqual([
    expect.stringMatching(/azimuth has no effect/),
  ]);
});

test.each([
  [
    () =>
      point([
        [0, 0, 1],
        [1, 1],
      ]),
    /points\[1\].*point in space/,
  ],
  [
    () =>
      point([
        [0, 0],
        [1, 1, 1],
      ]),
    /three coordinates/,
  ],
  [() => circle([0, 0], 1).plot3d([1, 2]), /one height/],
  [() => api.densityPlot("x", UNIT, UNIT).plot3d(), /image/],
  [() => sphere().rotate([0, 0, 0], 1), /axis/],
  [() => sphere().translate([1, 2]), /three numbers/],
  [() => sphere().twin(plot("x")), /no second axis/],
  [() => api.graphicsArray([plot("x")]).plot3d(), /each panel/],
])("bad input %# names its cause", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

test("an animation's array gives each panel the box of all", () => {
  const array = api.animate([sphere([0, 0, 0], 2), sphere([3, 0, 1], 2)]).graphicsArray();
  expect(array.at(0).options).toMatchObject({ xmin: -2, xmax: 5, zmin: -2, zmax: 3 });
});
