import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluateConstant, readFormula } from "../src/formula.ts";
import { Integrator } from "../src/calculus/integrator.ts";
import { DEFINITIONS } from "../src/functions/table.ts";
import { toRealFunction } from "../src/readings/evaluate.ts";
import { printFormula } from "../src/syntax/print.ts";

const read = (formula) => readFormula(formula, ["x"], new Map([["a", 2]]));
const functionOf = (formula) => toRealFunction(read(formula).bind());
const near = (value, exact, tolerance = 1e-8) =>
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(tolerance * (Math.abs(exact) || 1));

/** Richardson's rule on four central differences. */
function slopeOf({ at }, x) {
  let table = [8, 4, 2, 1].map((k) => (at(x + k * 2e-3) - at(x - k * 2e-3)) / (k * 4e-3));
  for (let power = 4; table.length > 1; power *= 4)
    table = table.slice(1).map((fine, i) => (power * fine - table[i]) / (power - 1));
  return table[0];
}

describe("derivatives", () => {
  const calls = DEFINITIONS.filter(
    ({ names: [name] }) => /^[a-z]/.test(name) && !/^(and|or|not|neg)$/.test(name),
  ).flatMap(({ names: [name], arity: [least, most] = [1, 1] }) => [
    ...(least === 1 ? [`${name}(x)`] : []),
    ...(most > 1
      ? [name === "real_nth_root" ? `${name}(x, 3)` : `${name}(${name === "lambert_w" ? 0 : 2}, x)`]
      : []),
  ]);
  const others = [
    "x^x",
    "2^x",
    "log(x, 3)",
    "beta(x, 3)",
    "binomial(x, 0.3)",
    "arctan2(x, 2)",
    "x % 0.4",
    "0.95 % x",
    "max(x, x^2, 1)",
    "abs(zeta(1/2 + I*x))",
    "arg(x + I)",
    "piecewise(x < 1, x^2, 1/x)",
    "sum(x^k/k, k, 1, 5)",
    "product(x - k, k, 1, 4)",
    "integral(sin(x*t), t, x, x^2)",
    "find_root(t^3 + t - x, t, -3, 3)",
    "airy_ai(-9*x)",
    "zeta(9*x)",
  ];

  test.each([...calls, ...others])("of %s agree with differences, and are enclosed", (formula) => {
    const [f, first, second] = [formula, `diff(${formula}, x)`, `diff(${formula}, x, 2)`].map(
      functionOf,
    );
    const places = [-1.37, -0.29, 0.63, 1.77].filter((x) => Number.isFinite(slopeOf(f, x)));
    expect(places.length).toBeGreaterThan(0);
    for (const x of places) {
      for (const [whole, slope] of [
        [f, first],
        [first, second],
      ]) {
        const exact = slopeOf(whole, x);
        expect(Math.abs(slope.at(x) - exact)).toBeLessThan(1e-8 * (1 + Math.abs(exact)));
        const { lo, hi } = slope.over(x - 0.05, x + 0.05);
        if (lo <= hi)
          for (const t of [x - 0.05, x, x + 0.03])
            expect(slope.at(t) >= lo && slope.at(t) <= hi).toBe(true);
      }
    }
  });

  test.each([
    ["diff(x^3 - 3*x, x)", "3*x^2 - 3"],
    ["diff(x*sin(x), x)", "sin(x) + x*cos(x)"],
    ["diff(exp(-x^2/2), x)", "-(x*exp(-(x^2/2)))"],
    ["diff(1/x, x, 2)", "2/x^3"],
    ["diff(e^x*a, x, 3)", "a*e^x"],
    ["diff(abs(x), x, 2)", "0"],
    ["sin'(2*x)", "cos(2*x)"],
    ["taylor(sin(x), x, 0, 5)", "x - x^3/6 + x^5/120"],
    ["taylor(log(x), x, 1, 2)", "x - 1 - (x - 1)^2/2"],
    ["taylor(sin(x)/x, x, 0, 4)", "1 - x^2/6 + x^4/120"],
  ])("%s reads %s", (formula, tidy) => {
    expect(printFormula(read(formula).expression)).toBe(tidy);
  });

  test("of random formulas agree with differences", () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        fc.constantFrom("x", "x", "a", "3", "1/2"),
        fc
          .tuple(tie("formula"), fc.constantFrom("+", "-", "*"), tie("formula"))
          .map(([p, sign, q]) => `(${p}) ${sign} (${q})`),
        fc.tuple(tie("formula"), tie("formula")).map(([p, q]) => `(${p})/(2 + (${q})^2)`),
        fc
          .tuple(fc.constantFrom("sin", "arctan", "-"), tie("formula"))
          .map(([name, p]) => `${name}(${p})`),
      ),
    }));
    fc.assert(
      fc.property(formula, (text) => {
        expect(functionOf(`diff(${text}, x)`).at(0.4)).toBeCloseTo(
          slopeOf(functionOf(text), 0.4),
          6,
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("are refused where they are unknown or too long", () => {
    expect(() => read("diff(bessel_J(x, 1), x)")).toThrow(/first argument/);
    expect(() => read("diff(tan(exp(x)/(1 + sin(x^x))), x, 30)")).toThrow(/20000 steps/);
    expect(() => read("diff(x, x, -1)")).toThrow(/whole number/);
  });
});

test.each([
  "exp(sin(x))/(2 + x^2)",
  "tan(x)",
  "sqrt(1 + x)",
  "bessel_J(1, x)",
  "gamma(x + 1)",
  "integral(exp(-t^2), t, 0, x)",
])("a long Taylor polynomial of %s converges to it", (formula) => {
  near(functionOf(`taylor(${formula}, x, 0.3, 25)`).at(0.6), functionOf(formula).at(0.6), 1e-11);
});

describe("integrals", () => {
  const { PI, sqrt, log, exp } = Math;
  test.each([
    ["sin(t)", 0, "pi", 2],
    ["t^2", 3, 0, -9],
    ["1/sqrt(t)", 0, 1, 2],
    ["log(t)", 0, 1, -1],
    ["t^(-0.9)", 0, 1, 10],
    ["log(t)/sqrt(t)", 0, 1, -4],
    ["1/sqrt(1 - t^2)", -1, 1, PI],
    ["1/sqrt(2 - t^2)", 0, "sqrt(2)", PI / 2],
    ["sqrt(9 - t^2)", -3, 3, 4.5 * PI],
    ["sqrt(tan(t))", 0, "pi/2", PI / sqrt(2)],
    ["log(sin(t))", 0, "pi", -PI * log(2)],
    ["1/sqrt(abs(t - 0.3))", 0, 1, 2 * (sqrt(0.3) + sqrt(0.7))],
    ["abs(t - 1/3)", 0, 1, 5 / 18],
    ["floor(t)", 0, 10.5, 50],
    ["piecewise(t < pi, 1, 2)", 0, 4, 8 - PI],
    ["exp(-t^2)", "-oo", "oo", sqrt(PI)],
    ["1/(1 + t^2)", "-oo", "oo", PI],
    ["t^(-1.1)", 1, "oo", 10],
    ["t^3/(exp(t) - 1)", 0, "oo", PI ** 4 / 15],
    ["sin(t)/t", 0, "oo", PI / 2],
    ["sin(t^2)", 0, "oo", sqrt(PI / 8)],
    ["cos(t)/(1 + t^2)", "-oo", "oo", PI / Math.E],
    ["(1 - cos(t))/t^2", 0, "oo", PI / 2],
    ["exp(-(t - 300)^2)", "-oo", "oo", sqrt(PI)],
    ["1 + exp(-1e8*(t - 0.37)^2)", 0, 1, 1 + sqrt(PI) / 1e4],
    ["exp(-t)", 50, "oo", exp(-50)],
    ["exp(-t/1e6)", 0, "oo", 1e6],
    ["exp(-1e9*t)", 0, "oo", 1e-9],
    ["t^150*exp(-t)/150!", 0, "oo", 1],
    ["sin(100*t)^2", 0, "10*pi", 5 * PI],
    ["exp(-t)/sqrt(t)", 0, "oo", sqrt(PI)],
    ["integral(s*t, s, 0, t)", 0, 2, 2],
    ["1/t", 1e-9, 1, 9 * log(10)],
    ["t", 1e6, 1e6 + 1, 1e6 + 0.5],
  ])("of %s from %s to %s", (term, from, to, exact) => {
    near(evaluateConstant(`integral(${term}, t, ${from}, ${to})`), exact);
  });

  test.each([
    ["1/t", 0, 1],
    ["1/t^2", -1, 1],
    ["1/t", -1, 2],
    ["1/t", 1, "oo"],
    ["sin(t)", 0, "oo"],
    ["t", 0, "oo"],
    ["tan(t)", 0, 2],
    ["sqrt(t)", -1, 1],
    ["1/sqrt(t)", 1, "oo"],
  ])("of %s from %s to %s have no value", (term, from, to) => {
    expect(evaluateConstant(`integral(${term}, t, ${from}, ${to})`)).toBeNaN();
  });

  test("may hold the variable, and pass through complex numbers", () => {
    near(functionOf("integral(t^(x - 1)*exp(-t), t, 0, oo)").at(0.5), sqrt(PI));
    near(functionOf("abs(integral(exp(I*t), t, 0, x))").at(1), 2 * Math.sin(0.5));
  });

  test("to a thousand ends cost about as much as one", () => {
    const f = functionOf("sin(x^2)");
    const callsFor = (ends) => {
      let calls = 0;
      const integrator = new Integrator({ ...f, at: (t) => (calls++, f.at(t)) });
      for (const end of ends) integrator.between(0, end);
      return calls;
    };
    expect(callsFor(Array.from({ length: 1000 }, (_, i) => i / 100))).toBeLessThan(
      1.2 * callsFor([10]),
    );
  });
});

test.each([
  ["t^2 - 2", 0, 2, Math.SQRT2],
  ["cos(t) - t", 1, 0, 0.7390851332151607],
  ["(t - 1)^2", 0, 3, 1],
  ["tan(t)", 1, 4, Math.PI],
])("a root of %s from %s to %s", (term, from, to, exact) => {
  near(evaluateConstant(`find_root(${term}, t, ${from}, ${to})`), exact);
});

test("a pole or a jump is no root", () => {
  for (const term of ["1/(t - 0.3)", "floor(t) - 0.5", "t^2 + 1"])
    expect(evaluateConstant(`find_root(${term}, t, 0, 2)`)).toBeNaN();
});
