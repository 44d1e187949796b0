import { runSage } from "@claryplot/sage";
import { readTable } from "@claryplot/sdk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readChosenFile } from "../src/app/files.ts";
import { tableCells } from "../src/app/table-cells.ts";
import { readJupyter, writeJupyter } from "../src/format/jupyter.ts";
import { readSageFile } from "../src/format/sage-file.ts";
import { tableSourceOf } from "../src/format/table.ts";

const jupyter = (language, ...cells) =>
  JSON.stringify({ nbformat: 4, metadata: { kernelspec: { language } }, cells });

test("any notebook comes back from Jupyter's format", () => {
  const source = fc.string().filter((text) => !text.includes("attachment:"));
  const cell = fc.record({ type: fc.constantFrom("code", "markdown", "sage", "table"), source });
  const notebooks = fc.record({ title: fc.string(), cells: fc.array(cell) });
  fc.assert(
    fc.property(
      notebooks,
      (notebook) => void expect(readJupyter(writeJupyter(notebook), "")).toEqual(notebook),
    ),
    { seed: 3 },
  );
});

test("Jupyter's cells become Sage, or are kept with the reason that they do not run", () => {
  const code = { cell_type: "code", source: ["a = 1\r\n", "a"], outputs: [] };
  const picture = {
    cell_type: "markdown",
    source: "![a](attachment:a.png)",
    attachments: { "a.png": { "image/png": "AAAA" } },
  };
  expect(readJupyter(jupyter("sage", code, picture), "Lesson")).toEqual({
    title: "Lesson",
    cells: [
      { type: "sage", source: "a = 1\na" },
      { type: "markdown", source: "![a](data:image/png;base64,AAAA)" },
    ],
  });
  expect(readJupyter(jupyter("R", code), "").cells[0].source).toMatch(
    /in R, which does not run.*```\na = 1\na\n```/s,
  );
  expect(() => readJupyter('{"worksheets": []}', "")).toThrow(/version 4/);
});

test("a Sage file is cut only between its statements", () => {
  const parts = [
    "# It's (open\ndef f(t):\n    a = 1\n\n    return a",
    'text = """one\n\ntwo"""',
    "if f(0):\n    b = [1,\n\n2]\n\nelse:\n    b = ')'",
    "plot(f)",
  ];
  const { cells } = readSageFile(parts.join("\n\n \n").replaceAll("\n", "\r\n"), "");
  expect(cells.map(({ source }) => source)).toEqual(parts);
});

test.each([
  ["UTF-8", Buffer.from("\ufeffOrt;Höhe")],
  ["Windows-1252", Buffer.from("Ort;Höhe", "latin1")],
  ["UTF-16", Buffer.from("\ufeffOrt;Höhe", "utf16le")],
])("a table in %s is read as its text", async (_, bytes) => {
  expect(await readChosenFile(new File([bytes], "a.b.CSV"))).toEqual({
    name: "a.b",
    table: "Ort;Höhe",
  });
});

test("a table that is too large, a workbook and a table with no name are refused", async () => {
  await expect(readChosenFile(new File([new Uint8Array(1_000_001)], "a.csv"))).rejects.toThrow(
    /1 MB/,
  );
  await expect(readChosenFile(new File(["PK"], "a.xlsx"))).rejects.toThrow(/as CSV/);
  expect(() => tableSourceOf("Day,Rain\n1,2")).toThrow(/table's name/);
  expect(tableSourceOf('t day_first=True, names: ["Test 2"] decimal=,').options).toEqual({
    dayFirst: true,
    names: ["Test 2"],
    decimal: ",",
  });
  expect(tableSourceOf("t dayFirst=false missing=-9,x\n1").options).toEqual({
    dayFirst: false,
    missing: ["-9", "x"],
  });
});

test.each([
  ["Day,Rain\n2024-03-01,4\n2024-03-09,\n2024-03-20,7", "Mar"],
  ["Place;Rain\nKöln;1,5\nBonn;2,5", "Köln"],
  ["t,v\n1,20\n2,30", "24"],
  ["Mass\n3\n4\n4\n9", "8"],
])("the first plot of a table draws in Sage: %j", async (text, tick) => {
  const [table, plot] = tableCells(
    "2024 Régen",
    text,
    [{ type: "table", source: "regen_table\n" }],
    "sage",
  );
  const { name, text: rows } = tableSourceOf(table.source);
  expect(name).toBe("regen_table2");
  const { figures } = await runSage(plot.source, { names: { [name]: readTable(rows) } });
  expect(await figures[0].toSVG()).toMatch(new RegExp(`${tick}[^<>]*</t`));
});
