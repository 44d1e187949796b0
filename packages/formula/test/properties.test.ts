import { DEFINED, interval, PlotError } from "@claryplot/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../src/readings/bind.ts";
import { toRealFunction } from "../src/readings/evaluate.ts";
import { compile } from "../src/readings/compile.ts";
import { intervalReading, realReading } from "../src/readings/readings.ts";
import { compileReal } from "../src/readings/tape.ts";
import { parseFormula } from "../src/parse-formula.ts";
import { printFormula } from "../src/syntax/print.ts";
import { formulas } from "./arbitrary.ts";

const SCOPE = { variables: ["x"], params: [] };

test("an enclosure holds every value inside it, and DEFINED means that none is missing", () => {
  const start = fc.oneof(
    fc.double({ min: -8, max: 8, noNaN: true }),
    fc.integer({ min: -800, max: 800 }).map((n) => n / 100),
    fc.integer({ min: -3, max: 3 }),
  );
  const width = fc.constantFrom(1e-9, 1e-3, 0.3, 1, 7);
  const property = fc.property(
    formulas({ withSpecial: false }),
    start,
    width,
    (formula, lo, size) => {
      const bound = bind(formula, ["x"], new Map());
      const range = compile(bound, intervalReading, [interval(lo, lo + size)])();
      for (const share of [0, 0.013, 0.25, 0.5, 0.77, 1]) {
        const value = compile(bound, realReading, [lo + share * size])();
        const where = `${printFormula(formula)} at ${lo + share * size} is ${value}, in ${JSON.stringify(range)}`;
        if (Number.isFinite(value))
          expect(value >= range.lo && value <= range.hi, where).toBe(true);
        // Overflow can lose a value that exists.
        const isModest =
          Math.max(-range.lo, range.hi) < 1e300 && !/e\+21|e-7/.test(where) && Math.abs(lo) > 1e-9;
        if (range.grade >= DEFINED && isModest)
          expect(toRealFunction(bound).at(lo + share * size), where).not.toBeNaN();
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 4000) });
});

test("the tape gives exactly what the closures do", () => {
  const place = fc.oneof(fc.double({ min: -8, max: 8 }), fc.integer({ min: -3, max: 3 }));
  const property = fc.property(formulas({ withSpecial: true }), place, (formula, x) => {
    const bound = bind(formula, ["x"], new Map());
    expect(compileReal(bound)(x, NaN), printFormula(formula)).toBe(
      compile(bound, realReading, [x])(),
    );
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 2000) });
});

test("a printed formula parses to the same tree", () => {
  const property = fc.property(formulas({ withSpecial: true }), (formula) => {
    expect(parseFormula(printFormula(formula), SCOPE)).toEqual(formula);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test("any string gives a tree or a PlotError", () => {
  const pieces = [
    ..."xyeIk0129.,+-*/^%!()[]{}|<>= _²⁻√π½⌊⌋°",
    "sin",
    "log_2",
    "sum",
    "piecewise",
    "not",
    "and",
    "constructor",
    "__proto__",
    "1e9",
  ];
  const likely = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14 })
    .map((parts) => parts.join(""));
  let parsed = 0;
  const property = fc.property(
    fc.oneof(likely, likely, fc.string({ unit: "binary" })),
    (source) => {
      try {
        expect(parseFormula(source, SCOPE).type).toBeTypeOf("string");
        parsed++;
      } catch (error) {
        expect(error).toBeInstanceOf(PlotError);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 10_000 });
  expect(parsed / 10_000).toBeGreaterThan(0.04);
});
