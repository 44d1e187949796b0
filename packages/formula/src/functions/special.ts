import {
  type Complex,
  complex,
  complexes as C,
  exactly,
  type Interval,
  NOT_A_NUMBER,
  ONE,
} from "@claryplot/core";
import {
  AI,
  type Airy,
  airy,
  airyInterval,
  BI,
  complexAiry,
  LEAST_ARGUMENT,
} from "../special/airy.ts";
import { besselInterval } from "../special/bessel-intervals.ts";
import { GREATEST_ORDER } from "../special/bessel-kernel.ts";
import {
  type Bessel,
  besselI,
  besselJ,
  besselK,
  besselY,
  complexBesselI,
  complexBesselJ,
  complexBesselK,
  complexBesselY,
} from "../special/bessel.ts";
import { beta, betaInterval, complexBeta } from "../special/beta.ts";
import { binomial, binomialInterval } from "../special/binomial.ts";
import {
  airyPrime,
  airyPrimeInterval,
  polygamma,
  polygammaInterval,
  zetaDerivative,
  zetaDerivativeInterval,
} from "../special/derivatives.ts";
import { ellipticE, ellipticEInterval, ellipticK, ellipticKInterval } from "../special/elliptic.ts";
import { complexErf, complexErfc, erf, erfc, erfcInterval, erfInterval } from "../special/erf.ts";
import {
  complexGamma,
  complexLogGamma,
  factorialInterval,
  gamma,
  gammaInterval,
  logGamma,
  logGammaInterval,
} from "../special/gamma.ts";
import { complexLambertW, lambertW, lambertWInterval } from "../special/lambert.ts";
import { primePi, primePiInterval } from "../special/primes.ts";
import { complexZeta, zeta, zetaInterval } from "../special/zeta.ts";
import { applied, type Definition } from "./definition.ts";

type Readings = Pick<Definition, "real" | "complex">;

/** Both readings, such that the complex one is exactly the real one wherever that has a value. */
function readings(real: Definition["real"], offAxis: (...args: Complex[]) => Complex): Readings {
  return {
    real,
    complex: (...args) => {
      const value = args.every((z) => z.im === 0) ? real(...args.map((z) => z.re)) : NaN;
      return Number.isNaN(value) ? offAxis(...args) : complex(value);
    },
  };
}

function factorial(x: number): number {
  return gamma(x + 1);
}

function subscripted(letter: string, index: string, argument: string): string {
  return applied(`${letter}_{${index}}`, argument);
}

function besselDefinition(
  letter: string,
  real: Bessel,
  offAxis: (order: number, z: Complex) => Complex,
): Definition {
  return {
    names: [`bessel_${letter}`, `bessel${letter.toLowerCase()}`],
    arity: [2, 2],
    ...readings(real, (order, z) => (order.im === 0 ? offAxis(order.re, z) : NOT_A_NUMBER)),
    interval: (order, x) => besselInterval(real, order, x),
    tex: (order, x) => subscripted(letter, order, x),
    cost: 50,
    limit: (order) =>
      Math.abs(order.re) > GREATEST_ORDER ? `orders up to ${GREATEST_ORDER}` : undefined,
    extraCost: (order, z) => Math.min(Math.abs(order.re) + Math.abs(z.im), 1e5) / 2,
  };
}

function airyDefinition(name: string, kind: Airy): Definition {
  return {
    names: [`airy_${name.toLowerCase()}`],
    ...readings(
      (x) => airy(kind, x),
      (z) => complexAiry(kind, z),
    ),
    interval: (x) => airyInterval(kind, x),
    tex: `\\operatorname{${name}}`,
    cost: 120,
    limit: ({ re }) => (re < LEAST_ARGUMENT ? `arguments down to ${LEAST_ARGUMENT}` : undefined),
  };
}

function airyPrimeDefinition(name: string, kind: Airy): Definition {
  return {
    names: [`airy_${name.toLowerCase()}_prime`],
    real: (x) => airyPrime(kind, x),
    interval: (x) => airyPrimeInterval(kind, x),
    tex: `\\operatorname{${name}}'`,
    cost: 120,
  };
}

const lambertDefinition: Definition = {
  names: ["lambert_w", "lambertw"],
  arity: [1, 2],
  ...readings(
    (first: number, x?: number) => (x === undefined ? lambertW(0, first) : lambertW(first, x)),
    (first: Complex, z?: Complex) => {
      if (!z) return complexLambertW(0, first);
      return first.im === 0 ? complexLambertW(first.re, z) : NOT_A_NUMBER;
    },
  ),
  interval: (first: Interval, x?: Interval) =>
    x ? lambertWInterval(first, x) : lambertWInterval(exactly(0), first),
  tex: (first: string, x?: string) =>
    x === undefined ? applied("W", first) : subscripted("W", first, x),
  cost: 20,
};

export const specialFunctions: readonly Definition[] = [
  {
    names: ["factorial"],
    ...readings(factorial, (z) => complexGamma(C.add(z, ONE))),
    interval: factorialInterval,
    tex: (x) => `\\left(${x}\\right)!`,
    cost: 5,
  },
  {
    names: ["binomial"],
    arity: [2, 2],
    real: binomial,
    interval: binomialInterval,
    tex: (n, k) => `\\binom{${n}}{${k}}`,
    cost: 12,
  },
  {
    names: ["gamma"],
    ...readings(gamma, complexGamma),
    interval: gammaInterval,
    tex: "\\Gamma",
    cost: 5,
  },
  {
    names: ["log_gamma", "loggamma"],
    ...readings(logGamma, complexLogGamma),
    interval: logGammaInterval,
    tex: "\\log\\Gamma",
    cost: 5,
  },
  {
    names: ["beta"],
    arity: [2, 2],
    ...readings(beta, complexBeta),
    interval: betaInterval,
    tex: "\\operatorname{B}",
    cost: 10,
  },
  {
    names: ["erf"],
    ...readings(erf, complexErf),
    interval: erfInterval,
    tex: "\\operatorname{erf}",
    cost: 20,
  },
  {
    names: ["erfc"],
    ...readings(erfc, complexErfc),
    interval: erfcInterval,
    tex: "\\operatorname{erfc}",
    cost: 20,
  },
  {
    names: ["zeta"],
    ...readings(zeta, complexZeta),
    interval: zetaInterval,
    tex: "\\zeta",
    cost: 40,
    extraCost: ({ im }) => Math.min(Math.abs(im), 1e5),
  },
  lambertDefinition,
  besselDefinition("J", besselJ, complexBesselJ),
  besselDefinition("Y", besselY, complexBesselY),
  besselDefinition("I", besselI, complexBesselI),
  besselDefinition("K", besselK, complexBesselK),
  airyDefinition("Ai", AI),
  airyDefinition("Bi", BI),
  airyPrimeDefinition("Ai", AI),
  airyPrimeDefinition("Bi", BI),
  {
    names: ["psi", "polygamma", "digamma"],
    arity: [1, 2],
    real: (first: number, x?: number) =>
      x === undefined ? polygamma(0, first) : polygamma(first, x),
    interval: (first: Interval, x?: Interval) =>
      x ? polygammaInterval(first, x) : polygammaInterval(exactly(0), first),
    tex: (first: string, x?: string) =>
      x === undefined ? applied("\\psi", first) : applied(`\\psi^{(${first})}`, x),
    cost: 20,
  },
  {
    names: ["zetaderiv"],
    arity: [2, 2],
    ...readings(
      (order, s) => (s === 1 ? NaN : zetaDerivative(order, complex(s)).re),
      (order, s) => zetaDerivative(order.re, s),
    ),
    interval: zetaDerivativeInterval,
    tex: (order, s) => applied(`\\zeta^{(${order})}`, s),
    cost: 2000,
  },
  { names: ["elliptic_kc"], real: ellipticK, interval: ellipticKInterval, tex: "K", cost: 2 },
  { names: ["elliptic_ec"], real: ellipticE, interval: ellipticEInterval, tex: "E", cost: 2 },
  { names: ["prime_pi"], real: primePi, interval: primePiInterval, tex: "\\pi" },
];
