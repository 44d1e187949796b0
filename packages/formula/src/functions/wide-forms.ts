// What functions come to beyond the range of doubles, as formulas in their arguments a and b.
// Each is built from steps that a wide exponent can follow. The first that has a value is used.

import { COMPARISONS } from "../syntax/expression.ts";
import type { Definition } from "./definition.ts";

/** Debye's expansion to its third term (DLMF 10.19 and 10.41). Where doubles end, nine digits are right. */
function debye(root: string, growth: "+" | "-", factor: string, b = "abs(b)"): string {
  const p = `(a/${root})^2`;
  const exponent = `${growth}(${root} + abs(a)*ln(${b}/(abs(a) + ${root})))`;
  const series = `1 ${growth} (3 - 5*${p})/(24*${root}) + (81 - 462*${p} + 385*${p}^2)/(1152*${root}^2)`;
  return `${factor}*exp(${exponent})*(${series})/sqrt(2*pi*${root})`;
}

/** DLMF 9.7.5 and 9.7.7. */
function airy(growth: "+" | "-", factor: string, where: string): string {
  const series = `1 ${growth} 5/(48*a^1.5) + 385/(4608*a^3)`;
  return `piecewise(${where}, ${factor}*exp(${growth}2/3*a^1.5)*(${series})/(sqrt(pi)*a^0.25))`;
}

const [INNER, OUTER] = ["sqrt(a^2 - b^2)", "sqrt(a^2 + b^2)"];
/** I above the real axis and −I below it, for the connection formulas (DLMF 10.27 and 10.34). */
const UP = "piecewise(imag_part(b) < 0, -I, I)";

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
  zeta: ["piecewise(real_part(a) < 0, 2^a*pi^(a - 1)*sin(pi*a/2)*gamma(1 - a)*zeta(1 - a))"],
  bessel_J: [
    `piecewise(abs(b) < a, ${debye(INNER, "+", "sgn(b)^a")})`,
    `piecewise(abs(imag_part(b)) > 20, ${UP}^a*bessel_I(a, b/${UP}))`,
  ],
  bessel_Y: [
    `piecewise(0 < b < a, ${debye(INNER, "-", "-2")})`,
    `piecewise(abs(imag_part(b)) > 20 + abs(a), ${UP}*bessel_J(a, b))`,
  ],
  bessel_I: [
    debye(OUTER, "+", "sgn(b)^a"),
    `piecewise(real_part(b) > 20, ${debye(OUTER, "+", "1", "b")}, real_part(b) < -20, ${UP}^(2*a)*bessel_I(a, -b))`,
  ],
  bessel_K: [
    `piecewise(real_part(b) > 0, ${debye(OUTER, "-", "pi", "b")}, -real_part(b) > 20 + abs(a), -pi*${UP}*bessel_I(a, -b))`,
  ],
  airy_ai: [airy("-", "0.5", "abs(real_part(a^1.5)) > 99")],
  airy_bi: [airy("+", "1", "a > 0"), "I^(1/3)*airy_ai(a*I^(4/3)) + airy_ai(a/I^(4/3))/I^(1/3)"],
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
