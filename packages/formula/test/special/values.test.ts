import { complexes as C } from "@claryplot/core";
import cephes from "cephes";
import { describe, expect, test } from "vitest";
import { specialFunctions } from "../../src/functions/special.ts";
import { complexValue, definitionOf, real } from "./lookup.ts";
import mpmath from "./values.json";

const TOLERANCE = 1e-10;

function spread(lo: number, hi: number, count = 200): number[] {
  // Multiples of the golden ratio avoid the round numbers at which poles and zeros lie.
  return Array.from({ length: count }, (_, i) => lo + (hi - lo) * (((i + 1) * 0.6180339887) % 1));
}

function expectClose(actual: number, expected: number, where: unknown): void {
  expect(Math.abs(actual / expected - 1), `at ${String(where)}`).toBeLessThan(TOLERANCE);
}

function expectCloseComplex(actual: C.Complex, expected: C.Complex, where: unknown): void {
  const error = C.abs(C.subtract(actual, expected)) / C.abs(expected);
  expect(error, `at ${JSON.stringify(where)}`).toBeLessThan(TOLERANCE);
}

describe("against mpmath", () => {
  test.each(Object.entries(mpmath.real))("%s", (name, cases) => {
    for (const row of cases) {
      expectClose(real(name, ...row.slice(0, -1)), row[row.length - 1], row);
    }
  });

  test.each(Object.entries(mpmath.complex))("complex %s", (name, cases) => {
    for (const row of cases) {
      const numbers = row.flatMap((part, i) => (i % 2 === 0 ? [C.complex(part, row[i + 1])] : []));
      const value = complexValue(name, ...numbers.slice(0, -1));
      expectCloseComplex(value, numbers[numbers.length - 1], row);
    }
  });
});

describe("against Cephes", () => {
  test.each<[string, number[], number, number, (x: number) => number]>([
    ["gamma", [], -30, 170, (x) => cephes.gamma(x)],
    ["log_gamma", [], 0, 1000, (x) => cephes.lgam(x)],
    ["beta", [2.5], 0, 100, (x) => cephes.beta(2.5, x)],
    ["erf", [], -6, 6, (x) => cephes.erf(x)],
    ["erfc", [], -6, 26, (x) => cephes.erfc(x)],
    ["zeta", [], -25, 40, (x) => cephes.zetac(x) + 1],
    ["bessel_J", [0], -100, 100, (x) => cephes.j0(x)],
    ["bessel_J", [2.5], 0, 20, (x) => cephes.jv(2.5, x)],
    ["bessel_Y", [3], 0, 100, (x) => cephes.yn(3, x)],
    ["bessel_I", [1], -700, 700, (x) => cephes.i1(x)],
    ["bessel_K", [0], 0, 50, (x) => cephes.k0(x)],
    ["elliptic_kc", [], 0, 1, (x) => cephes.ellpk(1 - x)],
    ["elliptic_ec", [], 0, 1, (x) => cephes.ellpe(1 - x)],
  ])("%s %j", (name, leading, lo, hi, oracle) => {
    for (const x of spread(lo, hi)) expectClose(real(name, ...leading, x), oracle(x), x);
  });
});

describe("identities", () => {
  test.each([-7.3, -0.5, 0, 1e-9, 2, 40.25, 9000])("Wronskians of order %f", (order) => {
    for (const x of spread(0.9 * Math.abs(order), 1.1 * Math.abs(order) + 60, 40)) {
      const first = real("bessel_J", order + 1, x) * real("bessel_Y", order, x);
      const second = real("bessel_J", order, x) * real("bessel_Y", order + 1, x);
      expectClose(first - second, 2 / (Math.PI * x), x);
    }
  });

  test("the reflection formula of gamma", () => {
    for (const re of spread(-20, 20, 50)) {
      const z = C.complex(re, 3 * Math.sin(7 * re));
      const product = C.multiply(
        complexValue("gamma", z),
        complexValue("gamma", C.subtract(C.ONE, z)),
      );
      expectCloseComplex(product, C.divide(C.complex(Math.PI), C.sin(C.scale(z, Math.PI))), z);
    }
  });

  test("Legendre's relation", () => {
    for (const m of spread(0, 1, 50)) {
      const [k, coK] = [real("elliptic_kc", m), real("elliptic_kc", 1 - m)];
      const sum = real("elliptic_ec", m) * coK + real("elliptic_ec", 1 - m) * k - k * coK;
      expectClose(sum, Math.PI / 2, m);
    }
  });

  test.each([-2, -1, 0, 1, 2])("W + log W = log z + 2πik on branch %i", (branch) => {
    for (const exponent of spread(-4, 4, 60)) {
      for (const angle of spread(-Math.PI, Math.PI, 30)) {
        const z = C.exp(C.complex(exponent, angle));
        const w = complexValue("lambert_w", C.complex(branch), z);
        const expected = C.complex(exponent, angle + 2 * Math.PI * branch);
        expectCloseComplex(C.add(w, C.log(w)), expected, z);
      }
    }
  });

  test("zeta vanishes at its first zero on the critical line", () => {
    expect(C.abs(complexValue("zeta", C.complex(0.5, 14.134725141734695)))).toBeLessThan(1e-13);
  });
});

describe("exact values and conventions", () => {
  test.each<[string, number[], number]>([
    ["factorial", [0], 1],
    ["factorial", [20], 2432902008176640000],
    ["factorial", [170], 7.257415615307999e306],
    ["factorial", [171], Infinity],
    ["factorial", [-1], NaN],
    ["binomial", [56, 28], 7648690600760440],
    ["binomial", [5, 7], 0],
    ["binomial", [5, -1], 0],
    ["binomial", [-5, 3], -35],
    ["binomial", [-5, -7], 0],
    ["binomial", [0.5, 2], -0.125],
    ["binomial", [-2, 0.5], NaN],
    ["binomial", [1e9, 5e8], Infinity],
    ["beta", [-1, 1], -1],
    ["beta", [-0.5, -0.5], 0],
    ["log_gamma", [1], 0],
    ["log_gamma", [-2.5], NaN],
    ["erf", [Infinity], 1],
    ["erfc", [-Infinity], 2],
    ["zeta", [0], -0.5],
    ["zeta", [-4], 0],
    ["lambert_w", [-1 / Math.E], -1],
    ["lambert_w", [-1], NaN],
    ["lambert_w", [-1, 1], NaN],
    ["lambert_w", [1, 1], NaN],
    ["bessel_J", [0, 0], 1],
    ["bessel_J", [0.5, -1], NaN],
    ["bessel_J", [1e5, 1], NaN],
    ["bessel_Y", [0, 0], -Infinity],
    ["bessel_Y", [200, 1e-3], -Infinity],
    ["bessel_K", [1, -1], NaN],
    ["airy_ai", [-1e7], NaN],
    ["elliptic_kc", [2], NaN],
    ["elliptic_ec", [1], 1],
    ["prime_pi", [1.9], 0],
    ["prime_pi", [2], 1],
    ["prime_pi", [1e6], 78498],
    ["prime_pi", [1e8], 5761455],
  ])("%s%j is %f", (name, args, expected) => {
    expect(real(name, ...args) + 0).toBe(expected);
  });

  test("prime_pi steps at each prime", () => {
    let count = 0;
    for (let n = 2; n < 20000; n++) {
      let divisor = 2;
      while (divisor * divisor <= n && n % divisor !== 0) divisor++;
      if (divisor * divisor > n) count++;
      expect(real("prime_pi", n + 0.5)).toBe(count);
    }
  });

  test("prime_pi names its limit", () => {
    const error = { code: "limit", message: expect.stringContaining("up to 1e+8") };
    expect(() => real("prime_pi", 1e8 + 1)).toThrow(expect.objectContaining(error));
  });

  test.each<[string, string[], string]>([
    ["bessel_J", ["n", "x"], String.raw`J_{n}\left(x\right)`],
    ["lambert_w", ["x"], String.raw`W\left(x\right)`],
    ["lambert_w", ["-1", "x"], String.raw`W_{-1}\left(x\right)`],
    ["binomial", ["n", "k"], String.raw`\binom{n}{k}`],
  ])("the TeX of %s%j", (name, args, expected) => {
    const { tex } = definitionOf(name);
    const printed = typeof tex === "string" ? tex : tex(...args);
    expect(printed.replace(/\\math(open|close)\{\}/g, "")).toBe(expected);
  });
});

describe("extreme arguments", () => {
  const sizes = [0, Number.MIN_VALUE, 1e-200, 1.5, 2 ** 53, 1e200, Number.MAX_VALUE, Infinity];
  const extremes = [NaN, ...sizes, ...sizes.map((size) => -size)];
  const definitions = specialFunctions.filter(({ names }) => names[0] !== "prime_pi");

  test.each(definitions)("$names.0 returns, and passes NaN on", (definition) => {
    const isBinary = definition.arity !== undefined;
    for (const a of extremes) {
      for (const b of extremes) {
        const args = isBinary ? [a, b] : [b];
        const value = definition.real(...args);
        if (args.some(Number.isNaN)) expect(value, String(args)).toBeNaN();
        const z = C.complex(a, b);
        definition.complex?.(...(isBinary ? [C.complex(2), z] : [z]));
      }
    }
  });
});
