import { readFileSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import {
  animate,
  circle,
  densityPlot,
  fromJSON,
  graphicsArray,
  graphPlot,
  graphs,
  plot,
  point,
} from "../../src/index.ts";
import { errorOf } from "../support.ts";

const dots = (...xs) => animate(xs.map((x) => point([x, 0])));
const xsOf = (animation) =>
  [...animation].map(({ primitives }) => primitives.map(({ xdata }) => xdata[0]).join("+"));

async function framesOf(animation, options) {
  const document = new DOMParser().parseFromString(await animation.toSVG(options), "image/svg+xml");
  // A frame refers to what an earlier one has drawn.
  const byId = new Map(
    Array.from(document.getElementsByTagName("*"), (node) => [node.getAttribute("id"), node]),
  );
  for (const use of Array.from(document.getElementsByTagName("use")))
    use.parentNode.replaceChild(byId.get(use.getAttribute("href").slice(1)).cloneNode(true), use);
  return Array.from(document.documentElement.childNodes).filter(
    (node) => node.getAttribute("data-part") === "frame",
  );
}

function partsOf(frame, part) {
  return Array.from(frame.getElementsByTagName("g")).filter(
    (group) => group.getAttribute("data-part") === part,
  );
}

test("frames come from any iterable, and can be indexed and sliced", () => {
  const animation = animate(new Set([0, 1, 2, 3, 4]).values(), {
    makeImage: (x) => point([x, 0]),
    delay: 5,
  });
  expect([animation.length, animation.at(-1).primitives[0].xdata[0]]).toEqual([5, 4]);
  expect(xsOf(animation.slice(1, -1))).toEqual(["1", "2", "3"]);
  expect(xsOf(animation.slice(null, null, -2))).toEqual(["4", "2", "0"]);
  expect(xsOf(animation.slice(3, 0, -1))).toEqual(["3", "2", "1"]);
  expect(animation.slice(2).options).toEqual({ delay: 5 });
});

test("animations overlay frame by frame, and join end to end", () => {
  expect(xsOf(dots(1, 2).add(dots(5, 6, 7)))).toEqual(["1+5", "2+6", "7"]);
  expect(xsOf(dots(1, 2).add(point([9, 0])))).toEqual(["1+9", "2+9"]);
  const joined = dots(1)
    .with({ xmin: 0, xmax: 1 })
    .concat(dots(2, 3).with({ xmin: 1, xmax: 4 }));
  expect([xsOf(joined), joined.options]).toEqual([["1", "2", "3"], { xmin: 0, xmax: 4 }]);
});

test("a formula is plotted over the animation's range", () => {
  expect(animate(["x^2"], { xmin: 0, xmax: "pi" }).at(0).bounds().xmax).toBeCloseTo(Math.PI);
});

test("graphicsArray sets the frames out in columns", () => {
  const shapeOf = (array) => [array.nrows(), array.ncols()];
  expect(shapeOf(dots(1, 2, 3, 4).graphicsArray())).toEqual([2, 3]);
  expect(shapeOf(dots(1, 2, 3, 4).graphicsArray({ ncols: 2 }))).toEqual([2, 2]);
});

test.each([
  [
    "growing curves",
    (k) => plot(`${10 ** k}*x`, [0, k + 1], { frame: true, title: k === 1 ? "One" : null }),
  ],
  ["shapes", (k) => circle([k, k], k + 1, { legendLabel: "r".repeat(1 + 9 * k) })],
  [
    "colour bars",
    (k) => densityPlot(`${1000 ** k}*x`, [0, 1], [0, 1], { colorbar: true, aspectRatio: "auto" }),
  ],
  ["arrays", (k) => graphicsArray([plot(`${10 ** k}*x`, { frame: true }), circle([0, 0], k + 1)])],
])("the axes of %s do not move", async (_, frameOf) => {
  const frames = await framesOf(animate([0, 1, 2].map(frameOf)));
  const axesOf = (frame) =>
    ["x-tick-labels", "y-tick-labels"].flatMap((part) => partsOf(frame, part)).join();
  expect(axesOf(frames[0])).toContain("<text");
  expect(new Set(frames.map(axesOf)).size).toBe(1);
  expect(new Set(frames.map(String)).size).toBe(3);
});

test("the window holds every frame, even one whose layout must load", async () => {
  const shifted = graphPlot([[0, 1]], { pos: { 0: [4, 0], 1: [5, 0] } });
  const laidOut = graphPlot(graphs.petersenGraph(), { layout: "graphviz" });
  const frames = await framesOf(animate([shifted, laidOut]));
  expect(frames.map((frame) => frame.getElementsByTagName("text").length)).toEqual([2, 10]);
});

test("an SVG's timing is its delay and iterations", async () => {
  const timers = (await framesOf(dots(1, 2, 3, 4), { delay: 50, iterations: 3 })).map(
    ({ firstChild }) =>
      ["keyTimes", "values", "dur", "repeatCount"]
        .map((name) => firstChild.getAttribute(name))
        .join(" "),
  );
  expect(timers).toEqual([
    "0;0.25 inline;none 2s 3",
    "0;0.25;0.5 none;inline;none 2s 3",
    "0;0.5;0.75 none;inline;none 2s 3",
    "0;0.75 none;inline 2s 3",
  ]);
});

test("it is stored whole, and version 1 opens", async () => {
  const animation = animate(["sin(x)", graphicsArray([circle([0, 0], 1)])], {
    delay: 7,
    title: "Two",
  });
  const svg = await animation.toSVG();
  expect(await fromJSON(JSON.stringify(animation)).toSVG()).toBe(svg);
  expect(
    await fromJSON(
      readFileSync(new URL("../stored/version-1/animation.json", import.meta.url)),
    ).toSVG(),
  ).toBe(svg);
});

test.each([
  [() => animate(plot("x")), /list of figures/],
  [() => animate([{}]), /Frame 0/],
  [() => animate([], { delay: 0 }), /delay is 0/],
  [() => animate([], { dealy: 1 }), /"delay"/],
  [
    () =>
      animate(
        (function* () {
          for (;;) yield "x";
        })(),
      ),
    /more than 10000/,
  ],
  [() => plot("x").add(dots(1, 2)), /animation has its own add/],
  [() => dots(1).at(1), /index is 1/],
  [() => dots(1).concat(plot("x")), /Give an animation/],
])("bad input is refused (%#)", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

test("joined animations keep their titles, and may differ in scale", async () => {
  const logs = animate([plot("x", [1, 100], { scale: "loglog" })], { title: "B" });
  const frames = await framesOf(animate(["x"], { title: "A" }).concat(logs));
  expect(frames.map((frame) => partsOf(frame, "title")[0].textContent)).toEqual(["A", "B"]);
  expect(partsOf(frames[1], "data")).toHaveLength(1);
});

test("an array of the frames has their common window", () => {
  const [small, large] = animate(["x", "9*x"]).graphicsArray();
  expect([small.options.ymax, large.options.ymax]).toEqual([
    expect.closeTo(9.36),
    expect.closeTo(9.36),
  ]);
});

test("the legend keeps clear of later frames too", async () => {
  const frameOf = (formula) => plot(formula, [0, 1], { legendLabel: "f", ymin: 0, ymax: 1 });
  const [frame] = await framesOf(animate(["0", "x"].map(frameOf)));
  expect(
    Number(partsOf(frame, "legend")[0].getElementsByTagName("text")[0].getAttribute("x")),
  ).toBeLessThan(300);
});
