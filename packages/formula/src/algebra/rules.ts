// The derivative of each function by each of its arguments a and b. The inner derivative is d, and
// multiplies a rule that does not name it.
import type { Call } from "../syntax/expression.ts";
import { mayBeComplex } from "./tidy.ts";

const FLAT = "floor ceil round sgn heaviside unit_step prime_pi < <= > >= == != and or not".split(
  " ",
);

// prettier-ignore
const RULES: Readonly<Record<string, string>> = {
  "+": "d; d", "-": "d; -d", "*": "d*b; a*d", "/": "d/b; -a*d/b^2", neg: "-d",
  "^": "b*a^(b - 1); a^b*log(a)", "%": "d; -floor(a/b)", frac: "d",
  exp: "exp(a)", ln: "1/a", log: "1/a", "log,": "1/(a*log(b)); -log(a)/(b*log(b)^2)",
  log10: "1/(a*log(10))", log2: "1/(a*log(2))", sqrt: "1/(2*sqrt(a))", cbrt: "1/(3*cbrt(a)^2)",
  real_nth_root: "1/(b*real_nth_root(a, b)^(b - 1))",
  sin: "cos(a)", cos: "-sin(a)", tan: "sec(a)^2", cot: "-csc(a)^2", sec: "sec(a)*tan(a)", csc: "-csc(a)*cot(a)",
  arcsin: "1/sqrt(1 - a^2)", arccos: "-1/sqrt(1 - a^2)", arctan: "1/(1 + a^2)", arccot: "-1/(1 + a^2)",
  arcsec: "1/(abs(a)*sqrt(a^2 - 1))", arccsc: "-1/(abs(a)*sqrt(a^2 - 1))", arctan2: "b/(a^2 + b^2); -a/(a^2 + b^2)",
  sinh: "cosh(a)", cosh: "sinh(a)", tanh: "sech(a)^2", coth: "-csch(a)^2", sech: "-sech(a)*tanh(a)", csch: "-csch(a)*coth(a)",
  arcsinh: "1/sqrt(a^2 + 1)", arccosh: "1/sqrt(a^2 - 1)", arctanh: "1/(1 - a^2)", arccoth: "1/(1 - a^2)",
  arcsech: "-1/(a*sqrt(1 - a^2))", arccsch: "-1/(abs(a)*sqrt(a^2 + 1))",
  abs: "a/abs(a)", arg: "imag_part(d/a)", real_part: "real_part(d)", imag_part: "imag_part(d)", conjugate: "conjugate(d)",
  gamma: "gamma(a)*psi(a)", factorial: "factorial(a)*psi(a + 1)", log_gamma: "psi(a)", psi: "psi(1, a)", "psi,": "; psi(a + 1, b)",
  beta: "beta(a, b)*(psi(a) - psi(a + b)); beta(a, b)*(psi(b) - psi(a + b))",
  binomial: "binomial(a, b)*(psi(a + 1) - psi(a - b + 1)); binomial(a, b)*(psi(a - b + 1) - psi(b + 1))",
  erf: "2*exp(-a^2)/sqrt(pi)", erfc: "-2*exp(-a^2)/sqrt(pi)", zeta: "zetaderiv(1, a)", zetaderiv: "; zetaderiv(a + 1, b)",
  lambert_w: "exp(-lambert_w(a))/(1 + lambert_w(a))", "lambert_w,": "; exp(-lambert_w(a, b))/(1 + lambert_w(a, b))",
  bessel_J: "; (bessel_J(a - 1, b) - bessel_J(a + 1, b))/2", bessel_Y: "; (bessel_Y(a - 1, b) - bessel_Y(a + 1, b))/2",
  bessel_I: "; (bessel_I(a - 1, b) + bessel_I(a + 1, b))/2", bessel_K: "; -(bessel_K(a - 1, b) + bessel_K(a + 1, b))/2",
  airy_ai: "airy_ai_prime(a)", airy_bi: "airy_bi_prime(a)", airy_ai_prime: "a*airy_ai(a)", airy_bi_prime: "a*airy_bi(a)",
  elliptic_kc: "(elliptic_ec(a)/(1 - a) - elliptic_kc(a))/(2*a)", elliptic_ec: "(elliptic_ec(a) - elliptic_kc(a))/(2*a)",
};

/** Undefined if there is none. A key with a comma is for a function that is given its optional argument. */
export function ruleFor({ name, args }: Call, index: number): string | undefined {
  if (FLAT.includes(name)) return "0";
  if (name === "abs" && mayBeComplex(args[0])) return "real_part(conjugate(a)*d)/abs(a)";
  const rules = (args.length > 1 && RULES[`${name},`]) || RULES[name];
  return rules?.split(";")[index] || undefined;
}
