import { fileURLToPath } from "node:url";
import { data } from "js-colormaps-es";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { checkColorData, colormaps, colors, getCmap } from "../../src/index.ts";
import { errorOf } from "../support.ts";

test("every map and its reverse have the colours of the source, to the nearest byte", () => {
  expect(Object.keys(colormaps)).toHaveLength(2 * 83);
  for (const [name, { colors: table }] of Object.entries(data)) {
    const shares = table.map((_, i) => (i + 0.5) / table.length);
    const expected = table.map((rgb) => [...rgb, 1].map((value) => Math.round(255 * value) / 255));
    expect(shares.map((share) => getCmap(name).at(share))).toEqual(expected);
    expect(shares.map((share) => getCmap(`${name}_r`).at(1 - share))).toEqual(expected);
  }
});

test("the byte table of gray counts from 0 to 255", () => {
  const expected = Array.from({ length: 256 }, (_, i) => [i, i, i, 255]).flat();
  colormaps.gray.bytes().fill(0);
  expect([...colormaps.gray.bytes()]).toEqual(expected);
});

test("the colours of a list take equal parts, and the ends reach beyond them", () => {
  const map = getCmap(["red", [0, 1, 0], colors.blue, "none"]);
  const firstOnes = [-9, 0, 0.24, 0.25, 0.5, 0.74].map((share) => map.at(share).indexOf(1));
  expect(firstOnes).toEqual([0, 0, 0, 1, 2, 2]);
  for (const share of [0.75, 1, Infinity, NaN]) expect(map.at(share)).toEqual([0, 0, 0, 0]);
  expect([...map.bytes().subarray(4 * 63, 4 * 65)]).toEqual([255, 0, 0, 255, 0, 255, 0, 255]);
});

test("a map survives JSON", () => {
  for (const map of [colormaps.magma_r.reversed(), getCmap(["teal", "gold"]).reversed()])
    expect(getCmap(JSON.parse(JSON.stringify(map))).bytes()).toEqual(map.bytes());
});

test("checkColorData puts the function first", () => {
  const pair = [Math.sin, colormaps.hot];
  expect(checkColorData(pair)).toEqual(pair);
  expect(checkColorData(pair.toReversed())).toEqual(pair);
});

test.each([
  [() => getCmap("veridis"), /Did you mean "viridis"/],
  [() => getCmap("toString"), /not a colour map/],
  [() => getCmap([]), /one or more colours/],
  [() => getCmap(["red", 7]), /cmap\[1\]/],
  [() => colormaps.hot.at("half"), /Give a number/],
  [() => checkColorData([Math.sin, Math.cos]), /a function and a colour map/],
])("bad input %# is refused", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

async function bundleOf(name) {
  const entry = JSON.stringify(fileURLToPath(new URL("../../src/index.ts", import.meta.url)));
  const plugin = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? id : null),
    load: (id) => (id === "entry" ? `export { ${name} } from ${entry};` : null),
  };
  const { output } = await build({ input: "entry", plugins: [plugin], write: false });
  // Saving as HTML loads the whole library as text, on first use.
  const isCode = ({ facadeModuleId }) => !facadeModuleId?.endsWith("html/scripts.generated.ts");
  return output
    .filter(isCode)
    .map(({ code }) => code)
    .join("");
}

test("a bundle of plot alone leaves the maps out", async () => {
  expect(await bundleOf("getCmap")).toContain("twilight_shifted");
  expect(await bundleOf("plot")).not.toContain("twilight_shifted");
});
