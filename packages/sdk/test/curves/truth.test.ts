import { describe, expect, test } from "vitest";
import { parametricPlot, plot, polarPlot } from "../../src/index.ts";
import { faultsOf } from "./truth-oracle.ts";

const { abs, atan, cbrt, ceil, cos, exp, floor, log, max, PI, sign, sin, sqrt, SQRT2, tan, tanh } =
  Math;

const series = (from, to, term) => Array.from({ length: to - from + 1 }, (_, i) => term(from + i));
const total = (terms) => terms.reduce((sum, term) => sum + term, 0);
const mod = (a, b) => a - b * floor(a / b);
const tanPoles = (k) => series(-400, 400, (n) => ((n + 0.5) * PI) / k);
const integers = series(-300, 300, Number);

// Formula, the same in JavaScript, window, and what the oracle must be told. `formulaOnly` marks
// features that leave no trace at any sample, so that no numeric test can find them.
// prettier-ignore
const GRAPHS = {
  poles: [
    ["1/x", (x) => 1 / x, [-1, 1, -50, 50], { breaks: [0] }],
    ["1e-6/(x - 0.123)", (x) => 1e-6 / (x - 0.123), [-3, 3, -2, 2], { breaks: [0.123] }],
    ["sin(x) + 1e-12/(x - 1.7)", (x) => sin(x) + 1e-12 / (x - 1.7), [-4, 4, -2, 2], { breaks: [1.7], formulaOnly: true }],
    ["1/(x^2 - 2*x + 1)", (x) => 1 / (x - 1) ** 2, [-2, 3, -5, 4000], { breaks: [1] }],
    ["1/((x - 1)*(x - 1.001))", (x) => 1 / ((x - 1) * (x - 1.001)), [-2, 3, -1e7, 1e7], { breaks: [1, 1.001] }],
    ["tan(40*x)", (x) => tan(40 * x), [-5, 5, -8, 8], { breaks: tanPoles(40) }],
    ["sec(x)", (x) => 1 / cos(x), [-30, 31, -5, 5], { breaks: tanPoles(1) }],
    ["exp(1/x)", (x) => exp(1 / x), [-2, 3, -1, 8], { breaks: [0] }],
    ["1/log(x)", (x) => 1 / log(x), [0.01, 4, -9, 9], { breaks: [1] }],
    ["log(abs(x^2 - 2))", (x) => log(abs(x * x - 2)), [-3, 3, -20, 3], { breaks: [-SQRT2, SQRT2] }],
    ["tan(x^2)", (x) => tan(x * x), [0, 12, -6, 6], { breaks: tanPoles(1).map(sqrt) }],
  ],
  jumps: [
    ["ceil(2*x) - x", (x) => ceil(2 * x) - x, [0.1, 1.9, 0, 3], { breaks: [0.5, 1, 1.5] }],
    ["x/abs(x)", (x) => x / abs(x), [-2, 2, -1.5, 1.5], { breaks: [0] }],
    ["x % 0.7", (x) => mod(x, 0.7), [-5, 5, -0.2, 1], { breaks: integers.map((n) => 0.7 * n) }],
    ["floor(x)^2/20 - x", (x) => floor(x) ** 2 / 20 - x, [-9.5, 30.2, -8, 16], { breaks: integers }],
    ["(-1)^floor(x)", (x) => (-1) ** floor(x), [-6.3, 6.3, -2, 2], { breaks: integers }],
    ["sign(sin(300*x))", (x) => sign(sin(300 * x)), [-1, 1, -2, 2], { breaks: integers.map((n) => (n * PI) / 300) }],
    ["arctan(tan(x))", (x) => atan(tan(x)), [-7, 7, -2, 2], { breaks: tanPoles(1) }],
    ["1/(1 + exp(1/x))", (x) => 1 / (1 + exp(1 / x)), [-2, 3, -0.3, 1.3], { breaks: [0] }],
    ["piecewise(x < 1, x^2, x < 2, 3 - x, 1)", (x) => (x < 1 ? x * x : x < 2 ? 3 - x : 1), [-1, 4, -1, 3], { breaks: [1] }],
    ["frac(60*x)", (x) => mod(60 * x, 1), [-4, 4, -0.5, 1.5], { breaks: integers.map((n) => n / 60) }],
  ],
  steep: [
    ["arctan(1e9*(x - 0.2))", (x) => atan(1e9 * (x - 0.2)), [-1, 1, -2, 2], { features: [0.2] }],
    ["1/(1 + exp(-1e6*x))", (x) => 1 / (1 + exp(-1e6 * x)), [-1, 1.2, -0.3, 1.3], { features: [0] }],
    ["sign(x - 1)*abs(x - 1)^(1/3)", (x) => cbrt(x - 1), [-200, 300, -7, 7], { features: [1] }],
    ["x/sqrt(x^2 + 1e-14)", (x) => x / sqrt(x * x + 1e-14), [-1, 2, -2, 2], { features: [0] }],
    ["tanh(3000*sin(x))", (x) => tanh(3000 * sin(x)), [-10, 10, -2, 2], { features: series(-3, 3, (n) => n * PI) }],
    ["1e10*(x - 0.3)^2 - 1", (x) => 1e10 * (x - 0.3) ** 2 - 1, [-1, 1, -2, 2], { features: [0.3] }],
  ],
  edges: [
    ["sqrt(x^2 - 5)", (x) => sqrt(x * x - 5), [-40, 40, -2, 40], { features: [-sqrt(5), sqrt(5)] }],
    ["(1 - x^2)^(1/8)", (x) => (1 - x * x) ** 0.125, [-1.7, 1.4, 0.1, 1.2], { features: [-1, 1] }],
    ["x^x", (x) => (x > 0 ? x ** x : NaN), [-0.7, 2, 0, 3], { features: [0] }],
    ["arcsin(30*x)", (x) => Math.asin(30 * x), [-5, 4, -2, 2], { features: [-1 / 30, 1 / 30] }],
    ["sqrt(1 - (1e7*(x - 0.61))^2)", (x) => sqrt(1 - (1e7 * (x - 0.61)) ** 2), [-1, 1, 0.05, 1.2], { features: [0.61 - 1e-7, 0.61, 0.61 + 1e-7], formulaOnly: true }],
    ["sqrt(cos(x) - 0.99999)", (x) => sqrt(cos(x) - 0.99999), [-20, 20, 1e-4, 0.004], { features: series(-3, 3, (n) => [-1, 1].map((side) => 2 * n * PI + side * Math.acos(0.99999))).flat(), formulaOnly: true }],
    ["abs(log(x))", (x) => (x < 0 ? Math.hypot(log(-x), PI) : abs(log(x))), [-3, 3, -1, 9], { breaks: [0] }],
  ],
  holes: [
    ["(exp(x) - 1)/x", (x) => Math.expm1(x) / x, [-2, 2, 0, 3], { naive: (x) => (exp(x) - 1) / x }],
    ["(exp(x) - 1)/x", (x) => Math.expm1(x) / x, [0, 2, 0, 3], { naive: (x) => (exp(x) - 1) / x }],
    ["(1 - cos(x))/x^2", (x) => (2 * sin(x / 2) ** 2) / x / x, [-5, 5, -0.1, 0.7], { naive: (x) => (1 - cos(x)) / x ** 2 }],
    ["(x - sin(x))/x^3", (x) => (abs(x) < 1e-3 ? 1 / 6 : (x - sin(x)) / x ** 3), [-4, 4, 0, 0.3], { naive: (x) => (x - sin(x)) / x ** 3 }],
    ["(x^3 - 1)/(x - 1)", (x) => x * x + x + 1, [-1, 3, 0, 9], { naive: (x) => (x ** 3 - 1) / (x - 1) }],
    ["sin(x)^2 + cos(x)^2", () => 1, [-9, 9, 0, 2.01], {}],
  ],
  spikes: [
    ["x + 3*exp(-(1e7*(x + 0.4))^2)", (x) => x + 3 * exp(-((1e7 * (x + 0.4)) ** 2)), [-1, 1, -1, 3], { features: [-0.4], formulaOnly: true }],
    ["1/(1 + 1e8*(x - 0.77)^2)", (x) => 1 / (1 + 1e8 * (x - 0.77) ** 2), [-1, 1, -0.2, 1.2], { features: [0.77] }],
    ["1/(1e9*(x^2 - 2*x + 1) + 1)", (x) => 1 / (1e9 * (x - 1) ** 2 + 1), [-2, 3, -0.2, 1.2], { features: [1] }],
    ["cos(x)^1000000", (x) => cos(x) ** 1e6, [-10, 10, -0.2, 1.2], { features: series(-3, 3, (n) => n * PI), formulaOnly: true }],
    ["max(0, 1 - 1e5*abs(x - 0.3))", (x) => max(0, 1 - 1e5 * abs(x - 0.3)), [-1, 1, -0.2, 1.2], { features: [0.3], formulaOnly: true }],
    ["sin(x)*(1 - sech(1e5*(x - 2)))", (x) => sin(x) * (1 - 1 / Math.cosh(1e5 * (x - 2))), [-5, 5, -1.2, 1.2], { features: [2], formulaOnly: true }],
    ["abs(x - 0.3)^0.1", (x) => abs(x - 0.3) ** 0.1, [-1, 1, 0.1, 1.2], { features: [0.3] }],
  ],
  oscillation: [
    ["x*sin(1/x)", (x) => x * sin(1 / x), [-0.05, 0.04, -0.06, 0.06], {}],
    ["sin(1000*x) + sin(1003*x)", (x) => sin(1000 * x) + sin(1003 * x), [-3, 3, -2.3, 2.3], {}],
    ["exp(-x^2)*cos(2000*x)", (x) => exp(-x * x) * cos(2000 * x), [-3, 3, -1.2, 1.2], {}],
    ["sin(400*pi*x)", (x) => sin(400 * PI * x), [0, 2, -1.2, 1.2], {}],
    ["sin(exp(x))", (x) => sin(exp(x)), [0, 9, -1.2, 1.2], {}],
    ["x + sin(900*x)/9", (x) => x + sin(900 * x) / 9, [-2, 2, -2, 2], {}],
    ["sum(cos(3^k*x)/2^k, k, 0, 7)", (x) => total(series(0, 7, (k) => cos(3 ** k * x) / 2 ** k)), [-2, 2, -2.2, 2.2], {}],
  ],
  zoom: [
    ["sin(x)", sin, [1e9, 1e9 + 20, -1.2, 1.2], {}],
    ["1e-250*tan(x)", (x) => 1e-250 * tan(x), [-4, 4, -5e-250, 5e-250], { breaks: tanPoles(1) }],
    ["1e200*sin(1e180*x)", (x) => 1e200 * sin(1e180 * x), [-9e-180, 9e-180, -2e200, 2e200], {}],
    ["floor(1e9*x)", (x) => floor(1e9 * x), [1 + 5e-10, 1 + 55e-10, 1e9 - 1, 1e9 + 6.5], { breaks: series(1, 5, (n) => 1 + n * 1e-9) }],
  ],
  "log axes": [
    ["1/sqrt(1 + (x/5)^2)", (x) => 1 / sqrt(1 + (x / 5) ** 2), [0.01, 1e8, -0.1, 1.1], { scale: "semilogx" }],
    ["sin(1/x)", (x) => sin(1 / x), [1e-3, 1e3, -1.2, 1.2], { scale: "semilogx" }],
    ["abs(sin(x)/x)", (x) => abs(sin(x) / x), [0.1, 30, 1e-9, 2], { scale: "loglog", breaks: series(1, 9, (n) => n * PI) }],
    ["abs(1/(1 - x^2 + I*x/1000))", (x) => 1 / Math.hypot(1 - x * x, x / 1000), [0.01, 200, 1e-5, 1e4], { scale: "loglog", features: [1] }],
    ["sin(x)^2/x", (x) => sin(x) ** 2 / x, [0.1, 300, 1e-12, 2], { scale: "loglog", breaks: series(1, 100, (n) => n * PI) }],
    ["x^3 - x", (x) => x ** 3 - x, [-2, 3, 1e-8, 100], { scale: "semilogy", breaks: [-1, 0, 1] }],
  ],
};

// prettier-ignore
const PARAMETRIC = [
  [["cos(t)^3", "sin(t)^3"], (t) => [cos(t) ** 3, sin(t) ** 3], [0, 2 * PI], [-1.3, 1.3, -1.1, 1.1], {}],
  [["3*t/(1 + t^3)", "3*t^2/(1 + t^3)"], (t) => [(3 * t) / (1 + t ** 3), (3 * t * t) / (1 + t ** 3)], [-900, 800], [-4, 4, -3, 3], { breaks: [-1], features: [0, 0.5, 2] }],
  [["sin(61*t)", "sin(60*t)"], (t) => [sin(61 * t), sin(60 * t)], [0, 2 * PI], [-1.1, 1.1, -1.1, 1.1], {}],
  [["t", "floor(t)"], (t) => [t, floor(t)], [-3.5, 3.5], [-4, 4, -5, 4], { breaks: integers }],
  [["sec(t)", "tan(t)"], (t) => [1 / cos(t), tan(t)], [0, 2 * PI], [-6, 6, -5, 5], { breaks: tanPoles(1) }],
  [["sqrt(1 - t^2)", "t"], (t) => [sqrt(1 - t * t), t], [-3, 3], [-0.2, 1.2, -1.2, 1.2], { features: [-1, 1] }],
  [["sin(1/t)", "t"], (t) => [sin(1 / t), t], [0.001, 0.2], [-1.2, 1.2, 0, 0.2], {}],
  [["cos(t)", "sin(t)"], (t) => [cos(t), sin(t)], [0, 2 * PI], [0.6 - 1e-7, 0.6 + 1e-7, 0.8 - 1e-7, 0.8 + 1e-7], { features: [Math.atan2(0.8, 0.6)] }],
];

// prettier-ignore
const POLAR = [
  ["cos(47*t/13)", (t) => cos((47 * t) / 13), [0, 13 * PI], [-1.4, 1.4, -1.05, 1.05], {}],
  ["1/t", (t) => 1 / t, [0, 300], [-1, 3, -1, 2], {}],
  ["sqrt(cos(2*t))", (t) => sqrt(cos(2 * t)), [0, 2 * PI], [-1.2, 1.2, -0.9, 0.9], { features: tanPoles(2).slice(398, 406) }],
  ["1 + floor(t)/4", (t) => 1 + floor(t) / 4, [0, 12], [-5, 5, -4, 4], { breaks: integers }],
  ["1 + exp(-(1e5*(t - 1))^2)", (t) => 1 + exp(-((1e5 * (t - 1)) ** 2)), [0, 2 * PI], [-2, 2, -1.2, 1.8], { features: [1], formulaOnly: true }],
];

async function expectTrue(figure, window, truth, isGraph) {
  const { missed, invented, warnings } = await faultsOf(figure, window, truth, isGraph);
  expect({ missed: missed > 3 ? missed : 0, invented: invented > 3 ? invented : 0 }).toEqual({
    missed: 0,
    invented: 0,
  });
  if (!truth.isJavaScript) expect(warnings).toEqual([]);
}

describe.each(Object.entries(GRAPHS))("%s", (_, cases) => {
  for (const [formula, f, window, { scale, formulaOnly, naive = f, ...known }] of cases) {
    const range = window.slice(0, 2);
    const truth = { at: (x) => [x, f(x)], range, ...known };
    test(`${formula} on [${range}]`, () =>
      expectTrue(plot(formula, range, { scale }), window, truth, true));
    if (formulaOnly) continue;
    test(`${formula} on [${range}], in JavaScript`, () =>
      expectTrue(plot(naive, range, { scale }), window, { ...truth, isJavaScript: true }, true));
  }
});

describe("parametric curves", () => {
  for (const [formulas, at, range, window, known] of PARAMETRIC) {
    const truth = { at, range, ...known };
    test(`(${formulas})`, () => expectTrue(parametricPlot(formulas, range), window, truth, false));
    test(`(${formulas}), in JavaScript`, () => {
      const figure = parametricPlot([(t) => at(t)[0], (t) => at(t)[1]], range);
      return expectTrue(figure, window, { ...truth, isJavaScript: true }, false);
    });
  }
});

describe("polar curves", () => {
  for (const [formula, r, range, window, { formulaOnly, ...known }] of POLAR) {
    const truth = { at: (t) => [r(t) * cos(t), r(t) * sin(t)], range, ...known };
    test(formula, () => expectTrue(polarPlot(formula, range), window, truth, false));
    if (formulaOnly) continue;
    test(`${formula}, in JavaScript`, () =>
      expectTrue(polarPlot(r, range), window, { ...truth, isJavaScript: true }, false));
  }
});
