// Turns each expression into a generator that works it out. No JavaScript is made from text.
import { quote } from "@claryplot/core";
import { lookUp } from "../library/look-up.ts";
import { memberOf } from "../library/members.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { dictOf, pairsOf, setOf } from "../runtime/containers.ts";
import { itemOf } from "../runtime/indexing.ts";
import { machine, unsupported } from "../runtime/machine.ts";
import { Slice, Tuple } from "../runtime/values.ts";
import {
  compileDictionary,
  compileGenerator,
  compileItems,
  compilePair,
  gathered,
} from "./collections.ts";
import { compileCall, compileFunction } from "./functions.ts";
import { numberOf } from "./literals.ts";
import { compileBinary, compileUnary } from "./operations.ts";
import { Phrase, split } from "./parse.ts";
import { constant, type Evaluate, immediate, mapResult, reach, setName } from "./steps.ts";
import { compileString, concatenation } from "./strings.ts";
import { compileSubscript } from "./targets.ts";

function tuple(nodes: readonly Phrase[]): Evaluate {
  return mapResult(compileItems(nodes, compile), (items) => new Tuple(items));
}

function conditional({ children }: Phrase): Evaluate {
  const [yes, test, no] = [0, 2, 4].map((i) => compile(children[i]));
  return function* (scope) {
    const chosen = isTrue(yield* test(scope)) ? yes : no;
    return yield* chosen(scope);
  };
}

function member(node: Phrase): Evaluate {
  const subscript = compileSubscript(node, compile);
  if (subscript) return mapResult(subscript, (pair) => itemOf(...pair));
  const [owner, , { text, place }] = node.children;
  return mapResult(compile(owner), (value) => {
    reach(place);
    return memberOf(value, text);
  });
}

function slice({ children }: Phrase): Evaluate {
  const runs = split(children, ":");
  const [from, to, by] = [0, 1, 2].map((i) => compile(runs[i] ?? []));
  return function* (scope) {
    return new Slice([yield* from(scope), yield* to(scope), yield* by(scope)]);
  };
}

/** As in (n := 3). */
function naming({ children: [{ text }, , source] }: Phrase): Evaluate {
  const evaluate = compile(source);
  return function* (scope) {
    setName(scope, text, yield* evaluate(scope));
    return lookUp(scope, text);
  };
}

function compileNode(node: Phrase): Evaluate {
  const { text, place, children } = node;
  machine().place = place;
  switch (node.type) {
    case "Number":
      return constant(numberOf(text));
    case "Boolean":
      return constant(text === "True");
    case "None":
      return constant(null);
    case "String":
    case "FormatString":
      return compileString(node, compile);
    case "ContinuedString":
      return concatenation(children.map(compile));
    case "VariableName":
      return immediate((scope) => {
        reach(place);
        return lookUp(scope, text);
      });
    case "ParenthesizedExpression":
      return compile(node.inside);
    case "TupleExpression":
      return tuple(node.inside);
    case "ArrayExpression":
      return compileItems(node.inside, compile);
    case "SetExpression":
      return mapResult(compileItems(node.inside, compile), setOf);
    case "DictionaryExpression":
      return compileDictionary(node.inside, compile);
    case "ComprehensionExpression":
      return immediate(compileGenerator(node.inside, compile));
    case "ArrayComprehensionExpression":
      return gathered(compileGenerator(node.inside, compile));
    case "SetComprehensionExpression":
      return mapResult(gathered(compileGenerator(node.inside, compile)), setOf);
    case "DictionaryComprehensionExpression": {
      const pairs = gathered(compileGenerator(node.inside, compile, compilePair));
      return mapResult(pairs, (all) => dictOf(pairsOf(all)));
    }
    case "BinaryExpression":
      return compileBinary(node, compile);
    case "UnaryExpression":
      return compileUnary(node, compile);
    case "ConditionalExpression":
      return conditional(node);
    case "LambdaExpression": {
      const list = children.find(({ type }) => type === "ParamList");
      return compileFunction("lambda", list, compile(children[children.length - 1]), compile);
    }
    case "CallExpression":
      return compileCall(node, compile);
    case "MemberExpression":
      return member(node);
    case "Slice":
      return slice(node);
    case "NamedExpression":
      return naming(node);
  }
  throw unsupported(quote(text));
}

/** Takes a node, or the nodes of one expression or of a tuple with no brackets. No nodes give None. */
export function compile(source: Phrase | readonly Phrase[]): Evaluate {
  if (source instanceof Phrase) return compileNode(source);
  if (source.length === 0) return constant(null);
  return source.length === 1 ? compileNode(source[0]) : tuple(source);
}
