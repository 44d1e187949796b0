import { heightOf, holdsPoint, overlaps, roughPolylines, toHex, widthOf } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import {
  barChart,
  circle,
  contourPlot,
  graphics,
  graphicsArray,
  line,
  multiGraphics,
  plot,
  point,
  polygon,
  text,
} from "../../src/index.ts";
import { draw, errorOf, groupsOf, itemsOf, leaves, render, wordsOf } from "../support.ts";
import { boxOf, expectLabelsWholeAndApart, partBox } from "./boxes.ts";

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const wave = plot("sin(x)", [-4, 4]);
const sizeOf = async (figure, options) => {
  const { width, height, zoom } = (await draw(figure, options)).scene;
  return [width * zoom, height * zoom];
};

describe("the window", () => {
  test.each([
    [{}, [-0.2, 10.2, -0.4, 20.4]],
    [{ axesPad: 0 }, [0, 10, 0, 20]],
    [{ axesPad: 0.1, xmin: -10, ymax: "2*5" }, [-12, 12, -1, 11]],
    [{ axesPad: 0, ymin: 30 }, [0, 10, 30, 50]],
  ])("with %j", async (options, expected) => {
    const { window } = (
      await draw(
        line([
          [0, 0],
          [10, 20],
        ]),
        options,
      )
    ).panels[0];
    expect(Object.values(window)).toEqual(expected.map((end) => expect.closeTo(end, 9)));
  });

  test("a log axis is padded by a share of each end", async () => {
    const { window } = (
      await draw(
        line([
          [1, 1],
          [1e4, 2],
        ]),
        { scale: "semilogx", axesPad: 2 },
      )
    ).panels[0];
    expect([window.xmin, window.xmax]).toEqual([expect.closeTo(0.99, 9), expect.closeTo(10100, 6)]);
  });

  test("flips reverse the axes", async () => {
    const { x, y } = (await draw(wave, { flipX: true, flipY: true })).panels[0];
    expect([x.toPixel(1) < x.toPixel(0), y.toPixel(1) > y.toPixel(0)]).toEqual([true, true]);
  });

  test.each([0.5, 1, 3])("aspectRatio %f is the shape of a unit square", async (aspectRatio) => {
    for (const size of [{}, { width: 500, height: 200 }]) {
      const { x, y } = (await draw(wave, { aspectRatio, ...size })).panels[0];
      expect((y.toPixel(0) - y.toPixel(1)) / (x.toPixel(1) - x.toPixel(0))).toBeCloseTo(
        aspectRatio,
        9,
      );
    }
  });

  test("axes cross at the origin, and stand off the data without it", async () => {
    const crossing = await draw(wave);
    const [{ x, y }] = crossing.panels;
    const [across, up] = roughPolylines(itemsOf(crossing, "axes")[0].path);
    expect([across[1], up[0]]).toEqual([y.toPixel(0), x.toPixel(0)]);
    const apart = await draw(plot("x^3", [1, 2]));
    const [lower, left] = roughPolylines(itemsOf(apart, "axes")[0].path);
    expect([lower[1] > apart.panels[0].area.bottom, left[0] < apart.panels[0].area.left]).toEqual([
      true,
      true,
    ]);
  });
});

describe("the size", () => {
  test.each([
    [{}, [614, 461]],
    [{ figsize: 4 }, [384, 288]],
    [{ figsize: [8, 2] }, [768, 192]],
    [{ figsize: 4, dpi: 200 }, [768, 576]],
    [{ width: 400 }, [400, 300]],
    [{ width: 333, height: 111, figsize: 9, aspectRatio: 1 }, [333, 111]],
    [{ figsize: 4, aspectRatio: 1, figTight: false }, [384, 288]],
  ])("with %j", async (options, expected) => {
    expect(await sizeOf(wave, options)).toEqual(expected);
  });

  test("a fixed shape is trimmed", async () => {
    const [width, height] = await sizeOf(polygon(SQUARE), { axes: false });
    expect(Math.abs(width - height)).toBeLessThanOrEqual(1);
    expect(height).toBeGreaterThan(455);
  });

  test("margin is exact", async () => {
    const { area } = (await draw(wave, { width: 400, height: 300, margin: 40 })).panels[0];
    expect(area).toEqual({ left: 40, top: 40, right: 360, bottom: 260 });
  });

  test("margins make room for text at the edge", async () => {
    const drawing = await draw(
      wave.add(text("a long note at the very end", [4, 1], { horizontalAlignment: "left" })),
      { width: 500, height: 300 },
    );
    expect(partBox(drawing, "data").right).toBeLessThan(500);
  });
});

describe("colours and widths", () => {
  test("each option reaches its part", async () => {
    const options = {
      axesColor: "red",
      axesWidth: 3,
      tickLabelColor: "#00ff00",
      axesLabelColor: "b",
      axesLabels: ["x", null],
      axesLabelsSize: 2,
      fontsize: 12,
    };
    const drawing = await draw(wave, options);
    expect(itemsOf(drawing, "axes")[0].stroke).toMatchObject({ width: 4, color: { r: 1, g: 0 } });
    expect(itemsOf(drawing, "x-tick-labels")[0]).toMatchObject({
      font: { size: 16 },
      color: { g: 1 },
    });
    expect(itemsOf(drawing, "x-label")[0]).toMatchObject({ font: { size: 32 }, color: { b: 1 } });
  });

  test("transparent leaves the background unpainted", async () => {
    const isWhite = ({ fill }) => fill && toHex(fill) === "#ffffff";
    expect(leaves((await draw(wave)).scene.items).some(isWhite)).toBe(true);
    expect(leaves((await draw(wave, { transparent: true })).scene.items).some(isWhite)).toBe(false);
  });

  test("a palette is taken in turn by plots with no colour of their own", async () => {
    const sum = graphics(plot(["x", "2x"]), plot("3x", { color: "red" }), line(SQUARE));
    const colors = async (stylesheet) =>
      itemsOf(await draw(sum, { stylesheet }), "data").map(({ stroke }) => toHex(stroke.color));
    expect(await colors({ palette: ["#111111", "#222222"] })).toEqual([
      "#111111",
      "#222222",
      "#ff0000",
      "#111111",
    ]);
    expect((await colors("classic"))[3]).toBe("#0000ff");
  });

  test("a dark look is light on dark throughout", async () => {
    const figure = wave.add(text("a", [0, 0])).with({ stylesheet: "dark", title: "b" });
    expect(Math.max(...(await render(figure)).rgbAt(1, 1))).toBeLessThan(40);
    const texts = leaves((await draw(figure)).scene.items).filter(({ type }) => type === "text");
    expect(texts.every(({ color }) => color.r > 0.8)).toBe(true);
  });

  test("zorder decides what lies on top", async () => {
    const top = async (zorder) => {
      const sum = polygon(SQUARE, { color: "red", zorder }).add(polygon(SQUARE, { color: "lime" }));
      return (await render(sum, { width: 100, height: 100, axes: false })).rgbAt(50, 50);
    };
    expect([await top(1), await top(2)]).toEqual([
      [0, 255, 0],
      [255, 0, 0],
    ]);
  });
});

describe("data near the axes", () => {
  test("a bar chart shows its first bar whole, with the y axis beside it", async () => {
    const drawing = await draw(barChart([1, 2]));
    expect(drawing.panels[0].window.xmin).toBeLessThan(-0.25);
    expect(wordsOf(drawing, "x-tick-labels")).toEqual(["0", "1"]);
    expect(partBox(drawing, "y-tick-labels").right).toBeLessThan(drawing.panels[0].area.left);
  });

  test("labels get a halo under a line or a dense cloud, and not under a sparse cloud", async () => {
    const halos = async (figure) => itemsOf(await draw(figure), "halos").length;
    const scattered = Array.from({ length: 20_000 }, (_, i) => [i / 1e4 - 1, Math.sin(i * i)]);
    const wave = scattered.map(([x]) => [x, Math.sin(9 * x)]);
    expect(await halos(line(scattered))).toBeGreaterThan(3);
    expect(await halos(point(scattered, { size: 30 }))).toBeGreaterThan(3);
    expect(await halos(line(wave))).toBeGreaterThan(0);
    expect(await halos(plot("x", [-1, 1]))).toBe(0);
    expect(await halos(point(scattered, { alpha: 0.02 }))).toBe(0);
  });

  test("labels get a halo over a dark fill, and not over a pale one", async () => {
    const halos = async (color) =>
      itemsOf(await draw(circle([0, 0], 1, { fill: true, color, thickness: 0 })), "halos").length;
    expect([(await halos("navy")) > 0, await halos("lightyellow")]).toEqual([true, 0]);
  });

  test("a marker in the corner is whole", async () => {
    const figure = point(
      [
        [1, 1],
        [2, 2],
      ],
      { size: 150, width: 200, height: 150, axes: false },
    );
    const { x, y } = (await draw(figure)).panels[0];
    expect((await render(figure)).rgbAt(x.toPixel(2), y.toPixel(2) - 6)).toEqual([0, 0, 255]);
  });
});

describe("grid lines", () => {
  const linesOf = async (options) => {
    const drawing = await draw(plot("x", [0, 1], { frame: true, ...options }));
    const [{ x, y }] = drawing.panels;
    const place = ([x0, y0, x1]) =>
      x0 === x1 ? `x=${x.toValue(x0).toFixed(2)}` : `y=${y.toValue(y0).toFixed(2)}`;
    return itemsOf(drawing, "grid").flatMap(({ path, stroke }) =>
      roughPolylines(path).map((points) => [place(points), toHex(stroke.color)]),
    );
  };

  test.each([
    [true, 12],
    ["minor", 42],
    [[null, "major"], 6],
    [[[0.5, 7], false], 1],
    [[(min, max) => [(min + max) / 2], new Set([0.1, 0.2])], 3],
  ])("%j gives %i", async (gridlines, count) => {
    expect(await linesOf({ gridlines })).toHaveLength(count);
  });

  test("a line's own style wins over its axis's, and that over the common one", async () => {
    const gridlines = [[0.25, [0.75, { color: "red" }]], ["1/2"]];
    const lines = await linesOf({
      gridlines,
      gridlinesstyle: { color: "blue" },
      vgridlinesstyle: { color: "lime" },
    });
    expect(lines).toEqual([
      ["x=0.25", "#00ff00"],
      ["x=0.75", "#ff0000"],
      ["y=0.50", "#0000ff"],
    ]);
  });
});

describe("titles", () => {
  test("the title clears the label of the y axis", async () => {
    expectLabelsWholeAndApart(
      await draw(wave, { title: "Of $\\int_0^1 \\frac{a}{b}$", axesLabels: ["$x$", "$y$"] }),
    );
  });

  test("titlePos places the middle of the baseline", async () => {
    const drawing = await draw(wave, { title: "Here", titlePos: [0.25, 0.75] });
    const [{ area }] = drawing.panels;
    const [{ x, y }] = itemsOf(drawing, "title");
    expect([(x - area.left) / widthOf(area), (area.bottom - y) / heightOf(area)]).toEqual([
      expect.closeTo(0.25),
      expect.closeTo(0.75),
    ]);
  });
});

describe("the legend", () => {
  const pair = plot(["x", "x^2"], [0, 1], { legendLabel: ["first", "second"] });

  test.each(
    [["x", "-x", "x^2", "-x^2", "sin(3x)", "sin(40x)", "1/x"].map((formula) => [formula])].flat(),
  )("at its best hides none of %s", async (formula) => {
    for (const width of [614, 320]) {
      const drawing = await draw(plot(formula, [-2, 2], { legendLabel: "the curve", width }));
      const box = partBox(drawing, "legend");
      const { coords } = itemsOf(drawing, "data")[0].path;
      expect(coords.some((x, i) => i % 2 === 0 && holdsPoint(box, x, coords[i + 1]))).toBe(false);
      expectLabelsWholeAndApart(drawing);
    }
  });

  test("beside the axes, it and a colour bar pay no heed to a wide title or label", async () => {
    const long =
      "A long line of words, which is wider than the data area and has to wrap in a figure of this size";
    const figure = contourPlot("x", [0, 9], [-1, 1], { colorbar: true }).add(
      plot("sin(40x)", [0, 9], { legendLabel: "wave" }),
    );
    const drawing = await draw(figure, {
      width: 500,
      aspectRatio: "automatic",
      title: long,
      axesLabels: [long, "y"],
    });
    expect(widthOf(drawing.panels[0].area)).toBeGreaterThan(250);
    expectLabelsWholeAndApart(drawing);
  });

  test("with many entries it is whole", async () => {
    const many = plot(
      Array.from({ length: 40 }, (_, k) => `x + ${k}`),
      { legendLabel: Array.from({ length: 40 }, (_, k) => `line ${k}`) },
    );
    const drawing = await draw(many);
    expect(wordsOf(drawing, "legend")).toHaveLength(40);
    expectLabelsWholeAndApart(drawing);
  });

  test.each([
    ["upper left", 0, 0],
    [4, 1, 1],
    ["center", 0.5, 0.5],
  ])("loc: %j", async (legendLoc, across, down) => {
    const drawing = await draw(pair, {
      legendLoc,
      legendBorderaxespad: 0,
      legendShadow: false,
      axes: false,
    });
    const [box, { area }] = [partBox(drawing, "legend"), drawing.panels[0]];
    expect((box.left - area.left) / (widthOf(area) - widthOf(box))).toBeCloseTo(across);
    expect((box.top - area.top) / (heightOf(area) - heightOf(box))).toBeCloseTo(down);
  });

  test.each(
    Object.entries({
      title: "Key",
      loc: [0.1, 0.2],
      ncol: 1,
      columnspacing: 4,
      borderaxespad: 2,
      borderpad: 1,
      backColor: "0.9",
      handlelength: 3,
      handletextpad: 2,
      labelspacing: 1,
      markerscale: 0.5,
      numpoints: 3,
      fontFamily: "serif",
      fontStyle: "italic",
      fontVariant: "small-caps",
      fontWeight: "bold",
      fontSize: "large",
      shadow: false,
      fancybox: true,
    }),
  )("%s changes it, in both spellings", async (name, value) => {
    const figure = graphics(
      [1, 2, 3].map((k) =>
        line(
          [
            [0, 0],
            [1, k],
          ],
          { legendLabel: "a", marker: "o" },
        ),
      ),
    ).with({ legendNcol: 2 });
    const changed = await figure.toSVG({ legendOptions: { [name]: value } });
    expect(changed).not.toBe(await figure.toSVG());
    expect(changed).toBe(
      await figure.toSVG({ [`legend${name[0].toUpperCase()}${name.slice(1)}`]: value }),
    );
  });

  test("each sample looks like its plot", async () => {
    const label = { legendLabel: "a", color: "red" };
    const sum = graphics(
      line(SQUARE, { ...label, linestyle: "--" }),
      point([0, 0], label),
      polygon(SQUARE, label),
    );
    const [dashed, dot, patch] = groupsOf((await draw(sum)).scene.items, "legend-entry").map(
      ({ items }) => items[0],
    );
    expect([dashed.stroke.dash.length, dot.type, toHex(patch.fill)]).toEqual([
      2,
      "markers",
      "#ff0000",
    ]);
    expect(itemsOf(await draw(sum, { showLegend: false }), "legend")).toEqual([]);
  });
});

describe("arrays and insets", () => {
  const tall = plot("1e5*x", [1, 2], { frame: true, title: "Tall" });

  test("panels line up, whatever their labels", async () => {
    const drawing = await draw(
      graphicsArray(
        [
          [wave, tall],
          [tall, wave],
        ],
        { title: "All" },
      ),
    );
    const [a, b, c, d] = drawing.panels.map(({ area }) => area);
    expect([a.left, a.right, b.left, a.top, a.bottom, c.top]).toEqual([
      c.left,
      c.right,
      d.left,
      b.top,
      b.bottom,
      d.top,
    ]);
    expect(overlaps(a, d)).toBe(false);
    expect(wordsOf(drawing, "title")).toEqual(["Tall", "Tall", "All"]);
    expectLabelsWholeAndApart(drawing);
  });

  test.each([
    [10, { nrows: 3 }, [3, 4]],
    [10, { ncols: 3 }, [4, 3]],
    [3, {}, [1, 3]],
    [3, { nrows: 2, ncols: 3 }, [2, 3]],
  ])("%i figures with %j", (count, options, shape) => {
    const array = graphicsArray(Array(count).fill(wave), options);
    expect([array.nrows(), array.ncols()]).toEqual(shape);
    expect([array.length, array.at(0)]).toEqual([shape[0] * shape[1], wave]);
  });

  test("the array's options override each panel's", async () => {
    const array = graphicsArray([wave, tall]);
    expect(
      groupsOf((await draw(array.with({ axes: false, frame: false }))).scene.items, "axes"),
    ).toEqual([]);
    expect([...array.replace(-1, wave)]).toEqual([wave, wave]);
    expect(array.position(1)[0]).toBeGreaterThan(0.5);
  });

  test("an inset stands where it is put, in small type, over a ground of its own", async () => {
    const filled = polygon(SQUARE, { aspectRatio: "automatic", color: "red", figsize: [6, 5] });
    const figure = filled.inset(plot("x", [1, 2]), { pos: [0.25, 0.5, 0.25, 0.25] });
    const drawing = await draw(figure);
    expect(drawing.panels[1].area).toEqual({ left: 144, top: 120, right: 288, bottom: 240 });
    expect(itemsOf(drawing, "x-tick-labels").at(-1).font.size).toBe(8);
    expect((await render(figure)).rgbAt(160, 130)).toEqual([255, 255, 255]);
    const clear = multiGraphics(
      [filled, [plot("x", [1, 2], { transparent: true }), [0.25, 0.5, 0.25, 0.25]]],
      { figsize: [6, 5] },
    );
    expect((await render(clear)).rgbAt(160, 130)).toEqual([255, 0, 0]);
    expect(clear.position(0)).toEqual([0.125, 0.11, 0.775, 0.77]);
  });

  test.each([
    [() => graphicsArray([wave, wave, wave], { nrows: 1, ncols: 2 }), /2 cells for 3/],
    [() => graphicsArray([wave], { nrow: 1 }), /"nrows"/],
    [() => graphicsArray([wave, "x"]), /Give a figure/],
    [() => graphicsArray([graphicsArray([wave])]), /nested/],
    [() => wave.inset(wave, { pos: [0.9, 0.9, 0.5, 0.5] }), /inside it/],
    [() => wave.add(graphicsArray([wave])), /single figures/],
  ])("bad input is named (%#)", async (make, message) => {
    expect((await errorOf(make)).message).toMatch(message);
  });
});

describe("text", () => {
  const placed = async (words, options) => {
    const drawing = await draw(text(words, [0, 0], options), {
      width: 400,
      height: 400,
      margin: 0,
      axes: false,
    });
    return groupsOf(drawing.scene.items, "data")[0];
  };

  test.each([
    [{ horizontalAlignment: "left", verticalAlignment: "top" }, "left", "top"],
    [{ horizontalAlignment: "right", verticalAlignment: "bottom" }, "right", "bottom"],
    [{ horizontalAlignment: "left", verticalAlignment: "bottom", rotation: 30 }, "left", "bottom"],
  ])("is aligned by %j", async (options, across, down) => {
    const box = boxOf(await placed("Two lines\nof $x^2$ type", options));
    expect(Math.abs(box[across] - 200) + Math.abs(box[down] - 200)).toBeLessThan(4);
  });

  test("turns upright", async () => {
    const box = boxOf(await placed("Upright words", { rotation: "vertical" }));
    expect(heightOf(box)).toBeGreaterThan(4 * widthOf(box));
  });

  test("axisCoords ignores the data", async () => {
    const figure = wave.add(
      text("corner", [1, 0], { axisCoords: true, verticalAlignment: "baseline" }),
    );
    const drawing = await draw(figure);
    expect(itemsOf(drawing, "data").at(-1)).toMatchObject({
      x: drawing.panels[0].area.right,
      y: drawing.panels[0].area.bottom,
    });
    expect(figure.bounds()).toEqual(wave.bounds());
  });

  test.each(["square", "round", "round4", "roundtooth", "sawtooth", "larrow", "rarrow,pad=1"])(
    "the box %s holds it",
    async (boxstyle) => {
      const [box, words] = (
        await placed("Boxed", { boundingBox: { boxstyle, fc: "y" } })
      ).items.map(boxOf);
      expect([
        box.left < words.left,
        box.top < words.top,
        box.right > words.right,
        box.bottom > words.bottom,
      ]).not.toContain(false);
    },
  );

  test.each([
    ["costs $5", ["costs $5"]],
    ["\\$5 or \\$6", ["$5 or $6"]],
    ["a $b$ c", ["a", "b", "c"]],
  ])("%s has the parts %j", async (words, parts) => {
    expect(wordsOf(await draw(text(words, [0, 0])), "data")).toEqual(parts);
  });
});
