// Finds the value of a name, or says why it has none.
import { didYouMean } from "@claryplot/core";
import { GREEK_NAMES } from "@claryplot/formula";
import { Raised, type Scope, unsupported } from "../runtime/machine.ts";
import type { Value } from "../runtime/values.ts";

/** What Sage has and this lacks, by the advice that goes with it. */
const MISSING: Readonly<Record<string, string>> = {
  "Use find_root for a numerical solution.":
    "solve solve_mod solve_ineq roots minimize minimize_constrained",
  "Use desolve_rk4 or desolve_odeint for a numerical solution.":
    "desolve desolve_system desolve_laplace ode_solver laplace inverse_laplace eulers_method eulers_method_2x2",
  "This is a plotting language, and no computer algebra system.":
    "limit lim factor assume forget partial_fraction series Mod GF FiniteField Zmod Integers IntegerModRing PolynomialRing PowerSeriesRing polygen NumberField QuadraticField CyclotomicField FractionField RealField ComplexField RealIntervalField RIF CIF QQbar AA Qp Zp VectorSpace MatrixSpace span FreeModule EllipticCurve Curve Conic HyperellipticCurve ProjectiveSpace AffineSpace Manifold EuclideanSpace HyperbolicPlane Polyhedron polytopes Cone Fan SymmetricGroup PermutationGroup DihedralGroup AbelianGroup groups Permutation Permutations Partition Partitions Combinations Subsets Poset posets digraphs Word Tableau Knot Link RootSystem RealSet RealDistribution TimeSeries MixedIntegerLinearProgram euler_phi moebius sigma continued_fraction bernoulli spline Spline maxima gap pari singular r octave",
  "Work it out with sum, len and sorted.": "median std variance mode",
  "Use the plots that the guide to Sage lists.":
    "list_plot3d revolution_plot3d Spherical Cylindrical dodecahedron icosahedron octahedron tetrahedron cube Tachyon input_grid text_control",
  "A program can reach no file, no address and no other code.":
    "open load attach save exec eval compile input __import__ globals locals getattr setattr type object super vars dir",
};
export const ADVICE = new Map(
  Object.entries(MISSING).flatMap(([cure, names]) => names.split(" ").map((name) => [name, cure])),
);

const GREEK_WORDS = [...GREEK_NAMES.values()];

export function lookUp(scope: Scope, name: string): Value {
  const value = scope.ownerOf(name)?.names.get(name);
  if (value !== undefined) return value;
  const cure = ADVICE.get(name);
  if (cure) throw unsupported(name, cure);
  const known: string[] = [];
  for (let one: Scope | undefined = scope; one; one = one.parent)
    known.push(...[...one.names.keys()].slice(0, 2000));
  const advice =
    name.length <= 2 || GREEK_WORDS.includes(name)
      ? ` If it is a variable, declare it with var('${name}').`
      : didYouMean(name, known);
  if (!advice && /^[A-Z][a-z]+[A-Z]/.test(name)) throw unsupported(name);
  throw new Raised(
    "NameError",
    `${name} is not defined.${advice || " Define it first. If it is one of Sage's, it is not supported."}`,
  );
}
