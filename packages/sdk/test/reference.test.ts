import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readApi } from "../../../scripts/api/index.ts";
import { referencePages } from "../../../scripts/api/reference.ts";
import { reportLines } from "../../../scripts/api/report.ts";
import * as sdk from "../src/index.ts";

const api = readApi();
const items = [...api.exports, ...api.supportingTypes].flatMap((item) => [
  { ...item, path: item.name },
  ...item.members.map((member) => ({ ...member, path: `${item.name}.${member.name}` })),
]);
const options = [
  ...api.showOptions.map((option) => ({ ...option, path: option.name })),
  ...items.flatMap(({ path, options }) =>
    options.map((option) => ({ ...option, path: `${path}: ${option.name}` })),
  ),
];
const constructors = api.exports.filter(({ name }) => sdk[name]?.withDefaults);
const paths = (list) => list.map(({ path }) => path);

test("the types list every value that the module exports", () => {
  expect(api.exports.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(sdk)));
});

describe("the committed report of the API", () => {
  const REPORT = fileURLToPath(new URL("api-report.txt", import.meta.url));
  const defaults = constructors.map(
    ({ name }) => `${name} defaults :: ${JSON.stringify(sdk[name].options)}`,
  );
  const lines = [...reportLines(api), ...defaults];
  const nameIn = (line) => line.split(" :: ")[0];

  test("has no public name or option that is gone", () => {
    const names = new Set(lines.map(nameIn));
    const promised = readFileSync(REPORT, "utf8").trimEnd().split("\n").map(nameIn);
    expect(promised.length).toBeGreaterThan(2000);
    expect(promised.filter((name) => !names.has(name) && !name.startsWith("unexported"))).toEqual(
      [],
    );
  });

  // After a change that breaks no program, `npm run test:unit -- -u` writes it again.
  test("states every type and default as it is", async () => {
    await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(REPORT);
  });
});

test("every export, member and option has a doc comment", () => {
  expect(options.length).toBeGreaterThan(500);
  expect(paths([...items, ...options].filter(({ doc }) => !doc))).toEqual([]);
});

test("every option states its meaning and its default", () => {
  const isStated = ({ doc }) =>
    !doc.startsWith("Defaults") && /default|^The same as|can only be/i.test(doc);
  expect(paths(options.filter((option) => !isStated(option)))).toEqual([]);
});

test("the types list exactly the options that each constructor reads", () => {
  expect(constructors.length).toBeGreaterThan(35);
  for (const { name, options } of constructors) {
    const [signature] = Object.getOwnPropertySymbols(sdk[name]);
    const read = Object.keys(sdk[name][signature].readers).sort();
    expect(options.map((option) => option.name).sort(), name).toEqual(read);
  }
});

test("a stated default is the one in the constructor's options", () => {
  // These are listed as Sage lists them, but their comments say what happens when they are not set.
  const IN_WORDS =
    /: (rgbcolor|sector|subdivisions)$|^(plot|plot(Loglog|Semilog.)|(parametric|polar|implicit|region)Plot): plotPoints/;
  const wrong = [];
  for (const { name, options } of constructors) {
    for (const option of options) {
      const value = sdk[name].options[option.name] ?? null;
      const path = `${name}: ${option.name}`;
      if (value === null || IN_WORDS.test(path)) continue;
      const stated = option.default ?? option.doc.slice(option.doc.search(/default/i));
      const words = stated.match(/(?<=")[^" ]+(?=")|-?\d+(\.\d+)?|[#\w-]+/g) ?? [];
      if (![value].flat().every((part) => words.includes(String(part))))
        wrong.push(`${path} is ${value}, not ${stated}`);
    }
  }
  expect(wrong).toEqual([]);
});

test("what users never call or see stays out", () => {
  const named = (name) => api.exports.find((item) => item.name === name);
  expect(named("View").signatures).toEqual([]);
  expect(named("Color").signatures).toHaveLength(2);
  expect(items.filter(({ name }) => !/^\w+$/.test(name))).toEqual([]);
  expect(named("View").members.map(({ name }) => name)).not.toContain("parts");
});

const pages = referencePages(api);
const anchors = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/\{#([\w-]+)\}|id="([\w-]+)"/g)].map(([, a, b]) => `${name}.md#${a ?? b}`),
);

test("each export has a place in the reference, and no anchor is used twice", () => {
  const names = anchors.map((anchor) => anchor.split("#")[1]);
  expect(names).toEqual(expect.arrayContaining(api.exports.map(({ name }) => name)));
  expect(anchors.filter((anchor, i) => anchors.indexOf(anchor) !== i)).toEqual([]);
});

test("each link within the reference has its anchor", () => {
  const links = pages.flatMap(({ text }) => text.match(/(?<=\]\()[\w-]+\.md#[\w-]+/g) ?? []);
  expect(links.length).toBeGreaterThan(500);
  expect(links.filter((link) => !anchors.includes(link))).toEqual([]);
});

const sageRows = readFileSync(new URL("../../../docs/sage-names.md", import.meta.url), "utf8")
  .split("## Every name in the manual")[1]
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .map(([, sage, counterparts, note]) => ({ sage, counterparts, note }));

function exists(counterpart) {
  const [, path, keys] = /^([\w.]+)(?:\(\{ (.*) \}\))?$/.exec(counterpart);
  const [name, member] = path.split(".");
  const item = items.find((item) => item.path === path);
  if (!item) return member !== undefined && sdk[name]?.[member] !== undefined;
  const taken = [...item.options, ...(item.takesShowOptions ? api.showOptions : [])];
  return (keys?.split(", ") ?? []).every((key) => taken.some((option) => option.name === key));
}

test("each counterpart in the table of Sage's names exists, with the options that it names", () => {
  const named = sageRows.flatMap(({ counterparts }) => counterparts.match(/`[^`]+`/g) ?? []);
  expect(named.length).toBeGreaterThan(170);
  expect(named.filter((code) => !exists(code.slice(1, -1)))).toEqual([]);
  expect(["plott", "Graphics.xmin", "plot({ colour })"].filter(exists)).toEqual([]);
});

test("each of Sage's names has a counterpart, or a reason for having none", () => {
  const bare = sageRows.filter(({ counterparts, note }) => !counterparts.includes("`") && !note);
  expect(bare).toEqual([]);
});
