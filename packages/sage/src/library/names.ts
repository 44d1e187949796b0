// The names that a program starts with, and the modules that it can import.
import { interpolate } from "@claryplot/core";
import { named } from "@claryplot/formula";
import { realOf } from "../math/scalars.ts";
import { symbol } from "../math/symbolic.ts";
import { colorModules, COLORS } from "../plots/colors.ts";
import { constructors, constructorUsages } from "../plots/constructors.ts";
import { FIGURES } from "../plots/figures.ts";
import { INTERACT } from "../plots/interact.ts";
import { graphsModule, NETWORKS } from "../plots/networks.ts";
import { builtin, entriesIn, functionsIn } from "../runtime/calls.ts";
import { machine, type Scope, unsupported } from "../runtime/machine.ts";
import { type Callable, ComplexNumber, Module, Symbolic, type Value } from "../runtime/values.ts";
import { CALCULUS, OF_EXPRESSIONS } from "./calculus.ts";
import { EQUATIONS } from "./equations.ts";
import { mathModule } from "./math-module.ts";
import { MATHEMATICS, OF_SCALARS } from "./mathematics.ts";
import { MATRICES } from "./matrices.ts";
import { METHODS } from "./members.ts";
import { PYTHON } from "./python.ts";
import { random, RANDOM } from "./random.ts";
import { DOTS } from "./ranges.ts";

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
