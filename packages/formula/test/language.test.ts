import { PlotError } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import { inferVariable, readFormula } from "../src/formula.ts";
import { bind } from "../src/readings/bind.ts";
import { evaluateConstant } from "../src/formula.ts";
import { toRealFunction } from "../src/readings/evaluate.ts";
import { printTex } from "../src/syntax/print-tex.ts";
import { printFormula } from "../src/syntax/print.ts";

const { acos, asin, atan, cosh, E, exp, log, PI, sinh, sqrt, tanh } = Math;
const named = (names) => new Map(names.map((name) => [name, 1]));
const parse = (source, params = ["a", "b"]) => readFormula(source, ["x"], named(params)).expression;
const valueAt = (source, x) => toRealFunction(bind(parse(source), ["x"], new Map())).at(x);

function errorOf(source) {
  try {
    valueAt(source, 1);
  } catch (error) {
    expect(error).toBeInstanceOf(PlotError);
    return error;
  }
  throw new Error(`${source} was accepted.`);
}

describe("values", () => {
  // prettier-ignore
  test.each([
    ["-2^2", -4], ["2^3^2", 512], ["2^-1", 0.5], ["8/4/2", 1], ["2 - 3 - 4", -5], ["2*-3", -6], ["3!^2", 36], ["-3!", -6],
    ["-7 % 3", 2], ["7 % -3", -2], ["frac(-1.25)", 0.75], ["round(-2.5)", -3], ["ceil(-0.5) + floor(-0.5)", -1],
    ["log(8, 2)", 3], ["log(1000, 10)", 3], ["log(81, 3)", 4], ["ln(e)", 1], ["real_nth_root(-32, 5)", -2],
    ["heaviside(0) + unit_step(0)", 1.5], ["sgn(-3)*sign(2)", -1], ["min(3, 1, 2) + max(3, 5)", 6], ["arctan2(1, -1)", 0.75 * PI],
    ["sec(pi/3)", 2], ["csc(pi/6)", 2], ["cot(pi/4)", 1], ["arcsec(2)", acos(0.5)], ["acsc(-2)", asin(-0.5)], ["arccot(-2)", atan(-0.5)], ["arccot(0)", PI / 2],
    ["sech(1)", 1 / cosh(1)], ["csch(1)", 1 / sinh(1)], ["coth(1)", 1 / tanh(1)],
    ["asinh(sinh(2))", 2], ["arccosh(cosh(2))", 2], ["atanh(tanh(1))", 1], ["acoth(coth(1))", 1], ["asech(sech(1))", 1], ["arccsch(csch(-1))", -1],
    ["I^2", -1], ["abs(3 + 4*I)", 5], ["arg(-1)", PI], ["real_part(exp(I*pi/3))", 0.5], ["imag_part(conjugate(2 + 3*I))", -3],
    ["abs(log(-1))", PI], ["sqrt(-2)*sqrt(-8)", -4], ["cos(I)", cosh(1)], ["I^I", exp(-PI / 2)], ["sin(arcsin(3))", 3], ["e^(I*pi)", -1],
    ["imag_part(sqrt(-4))", 2], ["real_part(arccos(-2))", PI], ["real_part((-8)^(1/3))", 1], ["imag_part(arctan(I/2))", Math.atanh(0.5)],
    ["1 < 2 <= 2", 1], ["1 < 3 < 2", 0], ["not 1 == 2 and (0 > 1 or 2 != 3)", 1],
    ["sum(k^2, k, 1, 10)", 385], ["sum(1/i, i, 1, 2)", 1.5], ["product(k, k, 1, 5)", 120], ["sum(k, k, 3, 2)", 0], ["sum(sum(j, j, 1, k), k, 1, 3)", 10],
    ["golden_ratio", (1 + sqrt(5)) / 2], ["2e", 2 * E], ["2e2", 200], ["90°", PI / 2], ["log10(100) + log2(8)", 5], ["log(e^2)/log(e)", log(E * E)],
  ])("%s is %f", (source, value) => {
    expect(evaluateConstant(source)).toBeCloseTo(value, 12);
  });

  test.each([
    "sqrt(-1)",
    "(-8)^(1/3)",
    "1/0",
    "0/0",
    "real_nth_root(-1, 2)",
    "I < 1",
    "1e9 + sqrt(-1)",
  ])("%s has no real value", (source) => {
    expect(evaluateConstant(source)).toBeNaN();
  });

  test.each([
    "piecewise(x < 0, -x, x <= 2, x^2)",
    "piecewise([(x < 0, -x), (0 <= x <= 2, x^2)])",
    "piecewise([((-oo, 0), -x), ([0, 2], x^2)])",
    "cases([(-x, x < 0), (x^2, x <= 2)])",
  ])("%s", (source) => {
    expect([-3, 1.5, 2, 2.5].map((x) => valueAt(source, x))).toEqual([3, 2.25, 4, NaN]);
  });

  test("a sum may end at the variable", () => {
    expect(valueAt("sum(k, k, 1, x)", 4.7)).toBe(10);
  });
});

describe("formulas as people write them", () => {
  // prettier-ignore
  test.each([
    ["x**2", "x^2"], ["2x", "2*x"], ["2(x+1)(x-1)", "2*(x + 1)*(x - 1)"], ["3x^2 sin(x)", "3*x^2*sin(x)"], ["ax^2+bx", "a*x^2 + b*x"],
    ["2pi x", "2*pi*x"], ["2πx", "2*pi*x"], ["xsin(x)", "x*sin(x)"], ["xe^x", "x*e^x"], ["sinx", "sin(x)"], ["sin 2x cos x", "sin(2*x)*cos(x)"], ["sin2x", "sin(2*x)"],
    ["sin^2(x)", "sin(x)^2"], ["sin²x", "sin(x)^2"], ["sin⁻¹(x)", "arcsin(x)"], ["tan^-1 x", "arctan(x)"], ["sin", "sin(x)"], ["gamma", "gamma(x)"],
    ["|x|", "abs(x)"], ["||x|-1|", "abs(abs(x) - 1)"], ["|x||x-1|", "abs(x)*abs(x - 1)"], ["2|x|", "2*abs(x)"], ["|sin(2|x|)|", "abs(sin(2*abs(x)))"],
    ["−x × 2 ÷ 3 · x", "-x*2/3*x"], ["x – 1", "x - 1"], ["x²+x⁻¹+x¹⁰", "x^2 + x^-1 + x^10"], ["eˣ", "e^x"], ["e^{-x}", "e^-x"],
    ["√x + √(x+1)", "sqrt(x) + sqrt(x + 1)"], ["2√x", "2*sqrt(x)"], ["∛x", "real_nth_root(x, 3)"], ["½x", "1/2*x"], ["⌊x⌋", "floor(x)"], ["x ≤ 1", "x <= 1"],
    ["y = x^2", "x^2"], ["f(x) = x^2", "x^2"], ["Y=X²", "x^2"], ["y == 2x", "2*x"], ["SIN(X) + Pi + E", "sin(x) + pi + e"], ["Bessel_j(1, x)", "bessel_J(1, x)"],
    ["\ufeff x\u00a0+\u20091\u200b\r\n", "x + 1"], ["ｘ＾２", "x^2"], ["𝑥 + 𝜋", "x + pi"], ["log₂(x)", "log(x, 2)"], ["log_10 x", "log(x, 10)"], ["sin (x)", "sin(x)"], ["Γ(x)", "gamma(x)"], ["[x+1]*2", "(x + 1)*2"],
  ])("%s reads as %s", (typed, clean) => {
    expect(printFormula(parse(typed))).toBe(clean);
  });

  test.each([
    [["sin(t)"], [], "t"],
    [["a*x"], [], "x"],
    [["a*u"], ["a"], "u"],
    [["g(s) = a*s"], [], "s"],
    [["cos(2θ)"], [], "theta"],
    [["1", "3w"], [], "w"],
  ])("the variable of %j with the parameters %j is %s", (sources, params, variable) => {
    expect(inferVariable(sources, named(params), ["x"])).toBe(variable);
  });
});

describe("errors", () => {
  test.each([
    ["sin(x", 3, /never closed/],
    ["x + * 2", 4, /Found "\*"/],
    ["x +", 3, /ends too soon/],
    ["x)", 1, /closes nothing/],
    ["1,5*x", 1, /decimal comma/],
    ["sin(0,5x)", 0, /decimal comma/],
    ["1 000*x", 2, /operator is missing/],
    ["1/2x", 3, /ambiguous/],
    ["e^2x", 3, /ambiguous/],
    ["2^-3x", 4, /ambiguous/],
    ["log2x", 0, /ambiguous/],
    ["1½", 1, /mixed number/],
    ["\\int(x)", 4, /TeX command/],
    ["y = x² + #", 9, /"#"/],
    ["2*sinn(x)", 2, /Did you mean "sin"/],
    ["sine(x)", 0, /Did you mean "sin"/],
    ["sqr(x)", 0, /Did you mean "sqrt"/],
    ["arctan2(x)", 0, /takes 2 arguments/],
    ["constructor(x)", 0, /no function/],
    ["piecewise(x, 1)", 0, /condition/],
  ])("%s is at fault at %i", (source, position, message) => {
    const error = errorOf(source);
    expect(error.message).toMatch(message);
    expect(error.position).toBe(position);
  });

  test.each([
    ["pii*x", /Did you mean "pi"/],
    ["c*x", /params: \{ c: 1 \}/],
    ["x2", /"x\^2" or "2\*x"/],
    ["x^2 + 1 = 4", /equation/],
    ["x = 3", /equation/],
    ["", /empty/],
  ])("%s", (source, message) => {
    expect(errorOf(source).message).toMatch(message);
  });

  test.each([
    ["nesting", "(".repeat(500) + "x" + ")".repeat(500)],
    ["signs", "-".repeat(500) + "x"],
    ["length", "x+".repeat(50_000) + "x"],
    ["terms", "sum(k, k, 1, 1e12)"],
    ["endless terms", "sum(1/k^2, k, 1, oo)"],
    ["nested terms", "sum(sum(x, j, 1, 5000), k, 1, 5000)"],
  ])("there is a limit on %s", (_, source) => {
    expect(errorOf(source).code).toBe("limit");
  });

  test("the longest formula allowed does not overflow the stack", () => {
    const source = "x+".repeat(1490) + "x";
    expect(valueAt(source, 1)).toBe(1491);
    expect(printTex(parse(source))).toHaveLength(printFormula(parse(source)).length);
  });
});

test.each([
  ["(x + 1)/(x - 1)", "\\frac{x + 1}{x - 1}"],
  ["(1/x)^2", "\\left(\\frac{1}{x}\\right)^{2}"],
  ["2*3^x", "2 \\cdot 3^{x}"],
  ["x - (a - b)", "x - \\left(a - b\\right)"],
  ["a*-x", "a \\left(-x\\right)"],
  ["-(x + 1)", "-\\left(x + 1\\right)"],
  ["exp(x)^2", "\\left(e^{x}\\right)^{2}"],
  ["(x + 1)!", "\\left(x + 1\\right)!"],
  ["1e-7*theta_1", "1 \\times 10^{-7} \\theta_{1}"],
  ["sum(x^k, k, 0, 5)*2", "\\left(\\sum_{k = 0}^{5} x^{k}\\right) \\cdot 2"],
])("%s prints as TeX", (source, tex) => {
  expect(printTex(parse(source))).toBe(tex);
});
