interface Constant {
  /** NaN for the imaginary unit, which has no real value. */
  readonly value: number;
  readonly tex: string;
}

const IMAGINARY_UNIT: Constant = { value: NaN, tex: "i" };
const INFINITY: Constant = { value: Infinity, tex: "\\infty" };

export const CONSTANTS: ReadonlyMap<string, Constant> = new Map([
  ["pi", { value: Math.PI, tex: "\\pi" }],
  ["e", { value: Math.E, tex: "e" }],
  ["I", IMAGINARY_UNIT],
  ["i", IMAGINARY_UNIT],
  ["golden_ratio", { value: (1 + Math.sqrt(5)) / 2, tex: "\\varphi" }],
  ["euler_gamma", { value: 0.5772156649015329, tex: "\\gamma" }],
  ["catalan", { value: 0.915965594177219, tex: "G" }],
  ["infinity", INFINITY],
  ["oo", INFINITY],
  ["True", { value: 1, tex: "\\text{true}" }],
  ["False", { value: 0, tex: "\\text{false}" }],
]);

/** The Greek letters that TeX has a command for, with the command's name. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  (
    "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi " +
    "ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΦPhi ΩOmega"
  )
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

export function isGreekName(name: string): boolean {
  return [...GREEK_NAMES.values()].includes(name);
}
