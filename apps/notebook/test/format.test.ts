import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../src/format/link.ts";
import { NotebookError, parseNotebook, readFile, writeFile } from "../src/format/notebook.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const FILE = fixture("version-1.notebook.json");
const LINK = fixture("version-1.link.txt").toString().trim();
const NOTEBOOK = {
  title: "Möbius’ 𝜋",
  cells: [
    { type: "markdown", source: "# Waves\n\nThe graph of $\\sin x$." },
    { type: "code", source: 'const k = 2;\nplot(`sin(${k}*x)`, [0, "2*π"]);' },
  ],
};
const SEEDED = { seed: 9, numRuns: 400 };
const linkOf = (bytes) => `1.${deflateSync(bytes).toString("base64url")}`;
const changed = (fields) => JSON.stringify({ ...JSON.parse(FILE), ...fields });

test("version 1 of the file and of the link still open", async () => {
  expect(readFile(FILE)).toEqual(NOTEBOOK);
  expect(await readLink(LINK)).toEqual(NOTEBOOK);
});

test("version 2 opens, and is written only when it is needed", () => {
  const notebook = readFile(fixture("version-2.notebook.json"));
  expect(notebook.cells.map(({ type }) => type)).toEqual(["table", "sage"]);
  expect([notebook, NOTEBOOK].map((one) => JSON.parse(writeFile(one)).version)).toEqual([2, 1]);
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n").replaceAll("\\n", "\\r\\n"))],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["unmarked UTF-16LE", (text) => Buffer.from(text, "utf16le")],
  ["unmarked UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
])("a file with %s opens whole", (_, encode) => {
  expect(readFile(encode(FILE.toString()))).toEqual(NOTEBOOK);
});

test.each([
  ["", /empty/],
  ["<html>", /not a notebook/],
  ['{"format":"claryplot"}', /not a notebook/],
  [FILE.toString().slice(0, 90), /cut short/],
  [changed({ version: 3 }), /version 3.*newer release/],
  [changed({ cells: [{ type: "html", source: "" }] }), /type of cell 1/],
  [changed({ cells: Array(1001).fill(NOTEBOOK.cells[0]) }), /more than 1000 cells/],
])("bad file %# is refused with its cause", (text, message) => {
  expect(() => parseNotebook(text)).toThrow(message);
});

test("a file in a code page, or too large, is refused", () => {
  expect(() => readFile(Buffer.from(changed({ title: "é" }), "latin1"))).toThrow(/UTF-8/);
  expect(() => readFile(new Uint8Array(16_000_001))).toThrow(/larger than 16 MB/);
});

test("a link is what the docs say, and survives mail", async () => {
  const [version, data] = (await writeLink(NOTEBOOK)).split(".");
  expect(version).toBe("1");
  expect(JSON.parse(inflateSync(Buffer.from(data, "base64url")))).toEqual(JSON.parse(FILE));
  expect(await readLink(`${LINK.slice(0, 70)}\r\n${LINK.slice(70)}).`)).toEqual(NOTEBOOK);
  await expect(readLink(`2${LINK.slice(1)}`)).rejects.toThrow(/newer release/);
});

test("a link that is cut short anywhere is refused", async () => {
  for (let end = 0; end < LINK.length; end++) {
    await expect(readLink(LINK.slice(0, end))).rejects.toThrow(/cut short/);
  }
});

test("a compression bomb is refused, and no link is written that could not be read", async () => {
  const bomb = linkOf(Buffer.alloc(100e6, " "));
  expect(bomb.length).toBeLessThan(200_000);
  await expect(readLink(bomb)).rejects.toThrow(/too large/);
  await expect(writeLink({ title: "x".repeat(2e6), cells: [] })).rejects.toThrow(/as a file/);
});

test("any notebook comes back from its file and its link", async () => {
  const text = fc.string({ unit: "binary" }).map((source) => source.replaceAll("\r", ""));
  const cell = fc.record({
    type: fc.constantFrom("code", "markdown", "sage", "table"),
    source: text,
  });
  await fc.assert(
    fc.asyncProperty(fc.record({ title: text, cells: fc.array(cell) }), async (notebook) => {
      expect(readFile(Buffer.from(writeFile(notebook)))).toEqual(notebook);
      expect(await readLink(await writeLink(notebook))).toEqual(notebook);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("mangled input gives a sound notebook or a NotebookError", async () => {
  const mangled = (bytes) =>
    fc
      .tuple(fc.nat(bytes.length), fc.nat(3), fc.uint8Array({ maxLength: 3 }))
      .map(([at, cut, put]) =>
        Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]),
      );
  const field = fc.constantFrom("format", "version", "title", "cells", "__proto__");
  const value = fc.oneof(
    fc.jsonValue(),
    fc.array(fc.record({ type: fc.constant("code"), source: fc.jsonValue() })),
  );
  const reshaped = fc.tuple(field, value).map(([key, put]) => Buffer.from(changed({ [key]: put })));
  const readings = fc.oneof(
    fc.oneof(mangled(FILE), reshaped).map((bytes) => async () => readFile(bytes)),
    reshaped.map((bytes) => () => readLink(linkOf(bytes))),
    mangled(Buffer.from(LINK)).map((bytes) => () => readLink(bytes.toString())),
  );
  const numRuns = Number(process.env.RUNS ?? 2000);
  let opened = 0;
  await fc.assert(
    fc.asyncProperty(readings, async (read) => {
      const result = await read().catch((error) => error);
      if (result instanceof Error) return void expect(result).toBeInstanceOf(NotebookError);
      expect(parseNotebook(writeFile(result))).toEqual(result);
      opened++;
    }),
    { ...SEEDED, numRuns },
  );
  expect(opened / numRuns).toBeGreaterThan(0.1);
});
