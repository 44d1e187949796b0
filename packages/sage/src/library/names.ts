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
import { type Entries, entriesIn, functionsIn, type Table } from "../runtime/calls.ts";
import { machine, type Scope, unsupported } from "../runtime/machine.ts";
import { type Callable, ComplexNumber, Module, Symbolic, type Value } from "../runtime/values.ts";
import { CALCULUS, EXPRESSION_FUNCTIONS } from "./calculus.ts";
import { EQUATIONS } from "./equations.ts";
import { mathModule } from "./math-module.ts";
import { MATHEMATICS, SCALAR_FUNCTIONS } from "./mathematics.ts";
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
  SCALAR_FUNCTIONS,
  MATHEMATICS,
  RANDOM,
  EXPRESSION_FUNCTIONS,
  CALCULUS,
  EQUATIONS,
  MATRICES,
  FIGURES,
  NETWORKS,
  COLORS,
  INTERACT,
];

function ringMethods(ring: string): Table {
  return {
    "pi()": () => Math.PI,
    "gen(n?)": () => (ring.startsWith("C") ? new ComplexNumber(0, 1) : 1),
    "random_element(min?, max?)": (min: Value = -1n, max: Value = 1n) =>
      interpolate(realOf(min), realOf(max), random()),
  };
}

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
      __dots__: DOTS,
      math: mathModule(),
      graphs: graphsModule(),
    }),
  ]);
  for (const ring of ["RR", "RDF", "CC", "CDF"]) {
    const { members } = names.get(ring) as Callable;
    functionsIn(ringMethods(ring)).forEach((method, name) => members.set(name, method));
  }
  return names;
}

function usagesIn(tables: Iterable<Entries>): string[] {
  const all = [...tables].flatMap((table) =>
    Array.from(table.values(), ([signature]) => signature),
  );
  return [...new Set(all)].filter((usage) => !usage.startsWith("_"));
}

/** How each function and method is called, for an editor to offer. */
export function signatures(): { functions: string[]; methods: string[] } {
  return {
    functions: [...constructorUsages(), ...usagesIn(TABLES.map(entriesIn))],
    methods: usagesIn(METHODS.values()),
  };
}
