// The names that a program starts with, and the members of its values.
import { didYouMean, interpolate } from "@claryplot/core";
import { GREEK_NAMES, named } from "@claryplot/formula";
import { isScalar, realOf } from "../math/scalars.ts";
import { symbol } from "../math/symbolic.ts";
import { COLOR_METHODS, colorModules, COLORS } from "../plots/colors.ts";
import { constructors, constructorUsages, plotAnything } from "../plots/constructors.ts";
import { FIGURE_METHODS, figureProperty, FIGURES, show } from "../plots/figures.ts";
import { INTERACT } from "../plots/interact.ts";
import { graphsModule, NETWORK_METHODS, NETWORKS } from "../plots/networks.ts";
import {
  type Body,
  builtin,
  entriesIn,
  functionsIn,
  namedIn,
  type Table,
} from "../runtime/calls.ts";
import { itemsOf } from "../runtime/containers.ts";
import { machine, Raised, Scope, spend, unsupported } from "../runtime/machine.ts";
import {
  Callable,
  ComplexNumber,
  Dict,
  Matrix,
  Module,
  Network,
  Paint,
  Plot,
  Symbolic,
  Tuple,
  typeOf,
  type Value,
  Vector,
} from "../runtime/values.ts";
import { CALCULUS, EXPRESSION_METHODS, OF_EXPRESSIONS } from "./calculus.ts";
import { EQUATIONS } from "./equations.ts";
import { DOTS, MATHEMATICS, mathModule, OF_SCALARS } from "./mathematics.ts";
import { MATRICES, MATRIX_METHODS, matrixProperty, VECTOR_METHODS } from "./matrices.ts";
import {
  DICT_METHODS,
  LIST_METHODS,
  PYTHON,
  SET_METHODS,
  STRING_METHODS,
  TUPLE_METHODS,
} from "./python.ts";
import { RANDOM, random } from "./random.ts";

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
const ADVICE = new Map(
  Object.entries(MISSING).flatMap(([cure, names]) => names.split(" ").map((name) => [name, cure])),
);

/** A function of a value, as a method of it. */
function asMethods(table: Table): Table {
  return Object.fromEntries(
    Object.entries(table).map(([signature, body]): [string, Body] =>
      signature.includes("(*values)")
        ? [signature, (own: Value, rest: Value[]) => body([own, ...rest] as never)]
        : [signature.replace(/\(\w+(, )?/, "("), body],
    ),
  );
}

const DRAWING: Table = {
  "plot(*range, **options)": (f: Value, range: Value[], options: Dict) =>
    plotAnything([f, ...range], namedIn(options)),
  "show()": (value: Value) => show([value], new Dict()),
};
const ALGEBRA = { ...asMethods(OF_EXPRESSIONS), ...EXPRESSION_METHODS, ...DRAWING };

const METHODS = {
  scalar: entriesIn({
    ...asMethods(OF_SCALARS),
    ...ALGEBRA,
    "norm()": MATRICES["norm(value, p?)"],
  }),
  vector: entriesIn({ ...ALGEBRA, ...VECTOR_METHODS }),
  matrix: entriesIn({ ...ALGEBRA, ...MATRIX_METHODS }),
  string: entriesIn(STRING_METHODS),
  list: entriesIn(LIST_METHODS),
  tuple: entriesIn(TUPLE_METHODS),
  dict: entriesIn(DICT_METHODS),
  set: entriesIn(SET_METHODS),
  figure: entriesIn(FIGURE_METHODS),
  network: entriesIn(NETWORK_METHODS),
  color: entriesIn(COLOR_METHODS),
  function: entriesIn(DRAWING),
  module: entriesIn({ "keys()": itemsOf }),
};

function methodsOf(value: Value): (typeof METHODS)["list"] | undefined {
  if (isScalar(value)) return METHODS.scalar;
  if (typeof value === "string") return METHODS.string;
  if (Array.isArray(value)) return METHODS.list;
  if (value instanceof Dict) return value.isSet ? METHODS.set : METHODS.dict;
  const byType = new Map<unknown, keyof typeof METHODS>([
    [Vector, "vector"],
    [Matrix, "matrix"],
    [Tuple, "tuple"],
    [Plot, "figure"],
    [Network, "network"],
    [Paint, "color"],
    [Callable, "function"],
    [Module, "module"],
  ]);
  const key = byType.get(value?.constructor);
  return key && METHODS[key];
}

export function memberOf(value: Value, name: string): Value {
  const members = value instanceof Module || value instanceof Callable ? value.members : undefined;
  const own =
    value instanceof Plot
      ? figureProperty(value, name)
      : value instanceof Matrix
        ? matrixProperty(value, name)
        : members?.get(name);
  if (own !== undefined) return own;
  const methods = methodsOf(value);
  const method = methods?.get(name);
  spend(4);
  if (method) return builtin(...method, value);
  if (value instanceof Module && value.name === "sage")
    return /^(all|plot|plot3d|colors)$/.test(name) && !value.members.has(name)
      ? value
      : lookUp(new Scope(), name);
  const advice = didYouMean(name, [...(members?.keys() ?? []), ...(methods?.keys() ?? [])]);
  if (
    value === null ||
    advice ||
    !(isScalar(value) || typeof value === "object") ||
    Array.isArray(value)
  )
    throw new Raised(
      "AttributeError",
      `.${name} is not a member of ${typeOf(value)}.${advice || " Check what the value is."}`,
    );
  throw unsupported(`.${name} of ${typeOf(value)}`, ADVICE.get(name));
}

export function lookUp(scope: Scope, name: string): Value {
  const value = scope.ownerOf(name)?.names.get(name);
  if (value !== undefined) return value;
  const cure = ADVICE.get(name);
  if (cure) throw unsupported(name, cure);
  const known: string[] = [];
  for (let one: Scope | undefined = scope; one; one = one.parent)
    known.push(...[...one.names.keys()].slice(0, 2000));
  const advice =
    name.length <= 2 || GREEK.includes(name)
      ? ` If it is a variable, declare it with var('${name}').`
      : didYouMean(name, known);
  if (!advice && /^[A-Z][a-z]+[A-Z]/.test(name)) throw unsupported(name);
  throw new Raised(
    "NameError",
    `${name} is not defined.${advice || " Define it first. If it is one of Sage's, it is not supported."}`,
  );
}

const GREEK = [...GREEK_NAMES.values()];

function libraryScope(): Scope {
  return machine().world.globals.parent ?? machine().world.globals;
}

export function moduleNamed(name: string): Module {
  if (name === "math") return mathModule();
  if (name === "random") return new Module(name, functionsIn(RANDOM));
  if (name === "copy" || name === "functools") return new Module(name, functionsIn(PYTHON));
  if (/^sage\b/.test(name)) return new Module("sage", libraryScope().names);
  throw unsupported(
    `The module ${name}`,
    /^(numpy|scipy)/.test(name)
      ? "Use lists, srange, vector and matrix."
      : "Only math and random can be imported.",
  );
}

const TABLES = [
  PYTHON,
  OF_SCALARS,
  MATHEMATICS,
  RANDOM,
  OF_EXPRESSIONS,
  CALCULUS,
  EQUATIONS,
  MATRICES,
  FIGURES,
  NETWORKS,
  COLORS,
  INTERACT,
];

/** A session has its own, since a program may change the options of its constructors. */
export function libraryNames(): Map<string, Value> {
  const imaginary = new Symbolic(named("I"));
  const infinity = new Symbolic(named("oo"));
  const names = new Map<string, Value>([
    ...constructors(),
    ...TABLES.flatMap((table) => [...functionsIn(table)]),
    ...colorModules(),
    ...["pi", "e", "golden_ratio", "euler_gamma", "catalan"].map(
      (name) => [name, new Symbolic(named(name))] as const,
    ),
    ...Object.entries({
      x: symbol("x"),
      i: imaginary,
      I: imaginary,
      oo: infinity,
      infinity,
      Infinity: infinity,
      NaN,
      true: true,
      false: false,
    }),
    ...Object.entries({ __dots__: DOTS, math: mathModule(), graphs: graphsModule() }),
  ]);
  for (const ring of ["RR", "RDF", "CC", "CDF"]) {
    const { members } = names.get(ring) as Callable;
    members.set(
      "pi",
      builtin("pi()", () => Math.PI),
    );
    members.set(
      "gen",
      builtin("gen(n?)", () => (ring[0] === "C" ? new ComplexNumber(0, 1) : 1)),
    );
    members.set(
      "random_element",
      builtin("random_element(min?, max?)", (min: Value = -1n, max: Value = 1n) =>
        interpolate(realOf(min), realOf(max), random()),
      ),
    );
  }
  return names;
}

/** How each function and method is called, for an editor to offer. */
export function signatures(): { functions: string[]; methods: string[] } {
  const usages = (tables: Iterable<(typeof METHODS)["list"]>): string[] =>
    [
      ...new Set(
        [...tables].flatMap((table) => [...table.values()].map(([signature]) => signature)),
      ),
    ].filter((usage) => !usage.startsWith("_"));
  return {
    functions: [...constructorUsages(), ...usages(TABLES.map(entriesIn))],
    methods: usages(Object.values(METHODS)),
  };
}
