// What functions come to beyond the range of doubles, as formulas in their arguments a and b.
// Each is built from steps that a wide exponent can follow. The first that has a value is used.

import { COMPARISONS } from "../syntax/expression.ts";
import type { Definition } from "./definition.ts";

/** Debye's expansion to its third term (DLMF 10.19 and 10.41). Where doubles end, nine digits are right. */
function debye(root: string, growth: "+" | "-", factor: string): string {
  const p = `(a/${root})^2`;
  const exponent = `${growth}(${root} + abs(a)*ln(abs(b)/(abs(a) + ${root})))`;
  const series = `1 ${growth} (3 - 5*${p})/(24*${root}) + (81 - 462*${p} + 385*${p}^2)/(1152*${root}^2)`;
  return `${factor}*exp(${exponent})*(${series})/sqrt(2*pi*${root})`;
}

/** DLMF 9.7.5 and 9.7.7. */
function airy(growth: "+" | "-", factor: string): string {
  const series = `1 ${growth} 5/(48*a^1.5) + 385/(4608*a^3)`;
  return `piecewise(a > 0, ${factor}*exp(${growth}2/3*a^1.5)*(${series})/(sqrt(pi)*a^0.25))`;
}

const [INNER, OUTER] = ["sqrt(a^2 - b^2)", "sqrt(a^2 + b^2)"];

/** The functions whose values can leave the range though their arguments are in it. */
const FAST: Readonly<Record<string, readonly string[]>> = {
  "*": [],
  "/": [],
  exp: [],
  "^": ["piecewise(a < 0, (-1)^b*exp(b*ln(-a)))", "exp(b*ln(a))"],
  sinh: ["(exp(a) - exp(-a))/2"],
  cosh: ["(exp(a) + exp(-a))/2"],
  sech: ["1/cosh(a)"],
  csch: ["1/sinh(a)"],
  gamma: ["piecewise(a < 0, pi/(sin(pi*a)*exp(log_gamma(1 - a))))", "exp(log_gamma(a))"],
  factorial: ["gamma(a + 1)"],
  binomial: ["gamma(a + 1)/(gamma(b + 1)*gamma(a - b + 1))"],
  beta: ["gamma(a)*gamma(b)/gamma(a + b)"],
  erfc: ["exp(-a^2)/(a*sqrt(pi))*(1 - 1/(2*a^2) + 3/(4*a^4) - 15/(8*a^6))"],
  zeta: ["piecewise(a < 0, 2^a*pi^(a - 1)*sin(pi*a/2)*gamma(1 - a)*zeta(1 - a))"],
  bessel_J: [`piecewise(abs(b) < a, ${debye(INNER, "+", "sgn(b)^a")})`],
  bessel_Y: [`piecewise(0 < b < a, ${debye(INNER, "-", "-2")})`],
  bessel_I: [debye(OUTER, "+", "sgn(b)^a")],
  bessel_K: [`piecewise(b > 0, ${debye(OUTER, "-", "pi")})`],
  airy_ai: [airy("-", "0.5")],
  airy_bi: [airy("+", "1")],
};

/** The functions that need a form only off the real axis, or for arguments beyond the range. */
const OTHERS: Readonly<Record<string, readonly string[]>> = {
  sin: ["(exp(I*a) - exp(-I*a))/(2*I)"],
  cos: ["(exp(I*a) + exp(-I*a))/2"],
  tan: ["sin(a)/cos(a)"],
  cot: ["cos(a)/sin(a)"],
  sec: ["1/cos(a)"],
  csc: ["1/sin(a)"],
  erf: ["1 - erfc(a)"],
  log: ["ln(a)/ln(b)"],
  log10: ["ln(a)/ln(10)"],
  log2: ["ln(a)/ln(2)"],
  real_nth_root: ["piecewise(a > 0 or b % 2 == 1, sgn(a)*abs(a)^(1/b))"],
  arcsinh: ["sgn(a)*ln(2*abs(a))"],
  arccosh: ["ln(2*a)"],
  arctan2: ["piecewise(b == 0, sgn(a)*pi/2, arctan(a/b) + piecewise(b > 0, 0, a < 0, -pi, pi))"],
  lambert_w: ["ln(a) - ln(ln(a) - ln(ln(a) - ln(ln(a) - ln(ln(a)))))"],
  min: ["piecewise(a < b, a, b)"],
  max: ["piecewise(a > b, a, b)"],
};

export function canLeaveRange({ names: [name] }: Definition): boolean {
  return Object.hasOwn(FAST, name);
}

export function wideFormsOf({ names: [name] }: Definition): readonly string[] {
  if (COMPARISONS.includes(name)) return [`sgn(a - b) ${name} 0`];
  return FAST[name] ?? OTHERS[name] ?? [];
}
