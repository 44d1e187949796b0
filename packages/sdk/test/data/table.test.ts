import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTable } from "../../src/index.ts";
import { errorOf } from "../support.ts";

const day = (text) => new Date(text);
const EXPECTED = {
  Day: [day("2024-03-05"), day("2024-03-25"), null],
  Place: ["Köln", "St. John's, NL", "€ zone"],
  Rain: [1234.5, NaN, -0.25],
};
const PLAIN =
  'Day,Place,Rain\n2024-03-05,Köln,1234.5\n2024-03-25,"St. John\'s, NL",\n,€ zone,-0.25\n';
const GERMAN =
  "Day;Place;Rain\r\n05.03.2024;Köln;1.234,5\r\n25.03.2024;St. John's, NL;k.A.\r\n;€ zone;−0,25\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const column = (cells, options) =>
  readTable(`n\tv\n${cells.map((cell, i) => `${i}\t${cell}`).join("\n")}`, options).v;

test.each(
  Object.entries({
    commas: PLAIN,
    "semicolons and decimal commas": GERMAN,
    "tabs and thousands":
      "Day\tPlace\tRain\n3/5/2024\tKöln\t1,234.50\n3/25/24\tSt. John's, NL\t#N/A\nNA\t€ zone\t(0.25)",
    "old Mac lines": PLAIN.replaceAll("\n", "\r"),
    "UTF-8 with a mark": Buffer.from(`\ufeff${PLAIN}`),
    "an ArrayBuffer": new TextEncoder().encode(PLAIN).buffer,
    "UTF-16": utf16(`\ufeff${GERMAN}`),
    "big-endian UTF-16 with no mark": utf16(GERMAN).swap16(),
    "Windows-1252": Buffer.from(PLAIN.replace("€", "\x80"), "latin1"),
    "a title and empty rows": `Rainfall, as measured\n\n${PLAIN.replaceAll("\n", "\n,,\n")}`,
    "a padded title": `Rainfall;;\r\nMade on:;05.04.2024;\r\n;;\r\n${GERMAN}`,
    "comments and a note": `# gauge 7, roof\n${PLAIN}\nSource: made up\n`,
    "a total": `${PLAIN}Total,,1234.25\n`,
    "stray spaces": PLAIN.replace(/,(?! NL)/g, " , "),
    "a separator at each line's end": GERMAN.replaceAll("\r", ";\r"),
    "Excel's line for the separator": `sep=;\n${GERMAN}`,
    "a repeated header": PLAIN.replace("\n,", "\nDay,Place,Rain\n,"),
  }),
)("reads %s", (_, file) => {
  expect(readTable(file)).toEqual(EXPECTED);
});

test.each([
  ["1,2\n3,4\n5,6", { "Column 1": [1, 3, 5], "Column 2": [2, 4, 6] }],
  ["Oslo,3\nRome,4", { "Column 1": ["Oslo", "Rome"], "Column 2": [3, 4] }],
  ["Land,2020,2021\nPeru,1,2\nChad,3,4", { Land: ["Peru", "Chad"], 2020: [1, 3], 2021: [2, 4] }],
  ["v\n1,5\n2,25", { v: [1.5, 2.25] }],
  ["v\n1.234\n2.345", { v: [1.234, 2.345] }],
  ["a,b\nx,y\nz,NA", { a: ["x", "z"], b: ["y", "NA"] }],
  ["t   x\n0  1.5\n 1  2.5\n2 3", { t: [0, 1, 2], x: [1.5, 2.5, 3] }],
  ["t,x\n(s),(m)\n1,2\n3,4", { "t (s)": [1, 3], "x (m)": [2, 4] }],
  [",a,a\n0,1,2\n1,3,4", { "Column 1": [0, 1], a: [1, 3], "a (2)": [2, 4] }],
  ["Station,Oslo\nYear,2024\n\nMonth,Rain\nJan,3\nFeb,4", { Month: ["Jan", "Feb"], Rain: [3, 4] }],
  ['a,b\n"x\ny",1\nz,2', { a: ["x\ny", "z"], b: [1, 2] }],
  ["a,b\n", { a: [], b: [] }],
  ["a,b\nNA,NA\n1,2\n3,4", { a: [NaN, 1, 3], b: [NaN, 2, 4] }],
  ["a;b\n1,234;0,5\n2,345;1", { a: [1.234, 2.345], b: [0.5, 1] }],
])("finds the shape of %j", (text, table) => {
  expect(readTable(text)).toEqual(table);
});

test.each([
  "2024-03-25",
  "2024/3/25",
  "25/03/2024",
  "03/25/2024",
  "25.3.24",
  "25-Mar-24",
  "25 March 2024",
  "March 25th, 2024",
  "Mon, 25 Mar 2024 00:00:00 GMT",
  "25. März 2024",
  "2024-03-25T02:30+02:30",
  "3/25/2024 12:00 AM",
  "2024-03-24 24:00",
])("reads the date %s", (text) => {
  expect(column([text])).toEqual([day("2024-03-25")]);
});

test.each([
  ["1 234,5", 1234.5],
  ["1'234.5", 1234.5],
  ["$1,234.50", 1234.5],
  ["12,34,567.5", 1234567.5],
  ["1,5E-3", 0.0015],
  ["+.5", 0.5],
  ["12 %", 12],
  ["1.234.567", 1234567],
  ["-€3", -3],
])("reads the number %s", (text, value) => {
  expect(column([text])).toEqual([value]);
});

describe("what is ambiguous", () => {
  test("is settled by the whole column, or by an option", () => {
    expect(column(["01/02/2024", "13/02/2024"])[0]).toEqual(day("2024-02-01"));
    expect(column(["01/02/2024", "02/13/2024"])[0]).toEqual(day("2024-01-02"));
    expect(column(["01/02/2024"], { dayFirst: false })).toEqual([day("2024-01-02")]);
    expect(column(["1,234", "0,5"])).toEqual([1.234, 0.5]);
    expect(column(["1,234"], { decimal: "." })).toEqual([1234]);
    expect(column(["1", "-999", "2"], { missing: [-999] })).toEqual([1, NaN, 2]);
    expect(column(["1", "2", "3+"], { names: ["v"] })).toEqual(["1", "2", "3+"]);
    expect(readTable("1,2\n3,4", { header: true })).toEqual({ 1: [3], 2: [4] });
  });

  test.each([
    [["01/01/2024", "01/02/2024"], /row 3, column "v".*dayFirst/],
    [["7", "1,234"], /row 3, column "v".*decimal/],
    [["1.5", "2,5"], /row 3.*decimal comma.*row 2/],
    [["13/01/2024", "01/13/2024"], /row 3.*month first.*row 2/],
    [["1", "2", "3o", "4"], /row 4, column "v", "3o" is not a number.*missing/],
    [["2024-02-28", "2024-02-29", "2024-02-30"], /row 4.*not a date/],
  ])("in %j is an error that says where", async (cells, message) => {
    expect((await errorOf(() => column(cells))).message).toMatch(message);
  });
});

test.each([
  ["", /empty/],
  ["rain.csv", /name of a file/],
  [Buffer.from("PK\x03\x04\x14\x00\x06"), /workbook/],
  ["<!doctype html><p>Not found", /not CSV/],
  [{}, /text or its bytes/],
  ["a,b\n1,2\n3,4,5\n6,7\n8,9", /Row 3 has 3 cells/],
  ["t,v\n0,about 1.5\n1,2.25\n2,3\n3,4", /row 2, column "v", "about 1.5" is not a number/],
  ['a,b\n1,2\n3,"4\n5,6\n7,8', /never closed/],
])("refuses %j", async (file, message) => {
  expect((await errorOf(() => readTable(file))).message).toMatch(message);
});

test("reads back any table of numbers, in each dialect", () => {
  const rows = fc.array(
    fc.tuple(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom([",", "."], [";", ","], ["\t", ","], ["\t", "."], ["|", "."]),
      (given, [separator, mark]) => {
        const all = [[1, 0.5], ...given];
        const text = [["a", "b"], ...all]
          .map((row) => row.map((cell) => String(cell).replace(".", mark)).join(separator))
          .join("\n");
        expect(readTable(text)).toEqual({ a: all.map(([a]) => a), b: all.map(([, b]) => b + 0) });
      },
    ),
    { seed: 1 },
  );
});

test.each([
  "# t x\n0 1\n1 2\n2 4",
  "# run 5 of 9\n# t x\n0 1\n1 2\n# paused\n2 4",
  "t,x\ns,m/s\n0,1\n1,2\n2,4",
  "t,x\n-,-\n0,1\n1,2\n2,4",
])("finds the names in %j", (file) => {
  expect(readTable(file)).toEqual({ t: [0, 1, 2], x: [1, 2, 4] });
});
