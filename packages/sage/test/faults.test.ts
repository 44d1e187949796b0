import fc from "fast-check";
import { PlotError } from "@claryplot/sdk";
import { expect, test } from "vitest";
import { runSage, sageSignatures } from "../src/index.ts";
import { PROGRAMS } from "./programs.ts";
import { faultOf } from "./support.ts";

// prettier-ignore
test.each([
  ["a = 1\nb = 2x", "syntax", 2, 6, /2\*x/],
  ["sage: a = 1\n1\nsage: plot(y^2)", "unknown-name", 3, 12, /var\('y'\)/],
  ["  a = 1\n  b = 2^2 + plto(x)", "unknown-name", 2, 13, /Did you mean "plot"/],
  ["plot(sin(x), (x, 0, 1)\n", "syntax", 1, 5, /never closed/],
  ["for k in [1]\n  pass", "syntax", 1, 13, /colon/],
  ["print 'a'", "syntax", 1, 1, /brackets/],
  ["\nplot(x, legend_lable='a')", "unknown-option", 2, 1, /legend_label/],
  ["var('t')\nplot(t*x, (x, 0, 1))", "invalid-argument", 2, 1, /t has no value/],
  ["def f(t):\n  return int(t) + oops\nplot(f)", "unknown-name", 2, 19, /oops/],
  ["[1][2]", "invalid-argument", 1, 4, /index is 2/],
  ["solve(x == 1, x)", "unsupported", 1, 1, /solve.*find_root/],
  ["import numpy as np", "unsupported", 1, 1, /numpy/],
  ["R.<t> = QQ[]", "unsupported", 1, 2, /ring/],
  ["EllipticCurve('37a')", "unsupported", 1, 1, /EllipticCurve/],
  ["(x^2 - 1).factor()", "unsupported", 1, 11, /factor/],
  ["integral(sin(x), x)", "unsupported", 1, 1, /antiderivative/],
  ["arrow(2)", "invalid-argument", 1, 1, /arrow was given/],
  ["colormaps.hsv.rgb()", "invalid-argument", 1, 15, /not a colour map/],
  ["class A: pass", "unsupported", 1, 1, /class/],
])("%j is placed and explained", async (source, code, line, column, message) => {
  expect(await faultOf(source)).toMatchObject({ code, line, column, message: expect.stringMatching(message) });
});

// prettier-ignore
test.each([
  "while True: pass", "def f(): return f()\nf()", "2^(10^9)", "factorial(10^7)", "[0]*10^8", "list(range(10^12))", "[1..10^9]",
  "s = 'a'\nwhile True: s += s", "L = [1]\nL.append(L)\nprint(L)", "a = x\nwhile True: a = a*a + 1", "n = 3\nwhile True: n = n*n",
  "[list(range(10^6)) for k in range(99)]", "while True: print('a'*1000)", "identity_matrix(10^5)", "'%999999999d' % 1", "expand((x + sin(x) + e^x)^60)",
  "while True:\n  try: 1/0\n  except: pass", "plot(lambda t: sum(1 for k in range(10^9)))", "(".repeat(500), `1${"+1".repeat(50_000)}`,
  "def g():\n  while True: yield 1\nlist(g())", "[circle((k, 0), 1) for k in range(10^6)]", "nth_prime(10^9)",
])("program %# meets a limit", async (source) => {
  expect((await faultOf(source)).code).toBe("limit");
});

test.each([
  "x.constructor",
  "[].__class__",
  "plot.prototype",
  "plot.call",
  "'a'.length",
  "colors.__proto__",
  "constructor",
  "globalThis",
  "plot(x).figure",
  "open('a')",
  "__import__('os')",
  "{}['__proto__']",
])("%s reaches nothing of JavaScript's", (source) => faultOf(source));

test("a signal stops a program, and others have turns meanwhile", async () => {
  const controller = new AbortController();
  const running = runSage("while True: pass", { signal: controller.signal });
  setTimeout(() => controller.abort(new Error("Stopped")));
  await expect(running).rejects.toThrow("Stopped");
});

const RUNS = Number(process.env.RUNS ?? 1500);
const seed = Number(process.env.SEED ?? 1);

async function endsWell(source) {
  const error = await runSage(source).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error && !(error instanceof PlotError && error.line >= 1))
    throw new Error(`${source}\n${error.stack}`);
}

test("any mangled program runs, or gives a PlotError with a line", async () => {
  const pieces = fc.constantFrom(
    ..."( ) [ ] { } , : . .. ^ = * ' \" # \\ x 1 - f' lambda for in if not None".split(" "),
    "\n",
    " ",
    "",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), pieces), { minLength: 1, maxLength: 3 });
  const mangled = fc
    .tuple(fc.constantFrom(...Object.values(PROGRAMS)), edits)
    .map(([program, all]) =>
      all.reduce(
        (text, [at, length, piece]) =>
          text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length),
        program,
      ),
    );
  await fc.assert(fc.asyncProperty(mangled, endsWell), {
    numRuns: RUNS / 2,
    seed,
    endOnFailure: true,
  });
});

test("any call with any values runs, or gives a PlotError with a line", async () => {
  const { functions, methods } = sageSignatures();
  const nameIn = (usages) => fc.constantFrom(...usages.map((usage) => usage.split("(")[0]));
  const value = fc.constantFrom(
    ..."0|2|-1|1/2|1.5|NaN|oo|I|x|x^2|x==1|None|True|'a'|str()|[]|[1,2]|(0,1)|(x,0,1)|[(0,0),(1,2)]|{}|{1:[2]}|{1}|sin|(lambda t: t)|range(3)|vector([1,2])|vector([x,1,2])|matrix([[1,2],[3,4]])|matrix([])|circle((0,0),1)|sphere()|Color('red')|colormaps.hsv|graphs.PathGraph(2)|(k for k in [1])|graphics_array([plot(x)])|animate([x])".split(
      "|",
    ),
  );
  const args = fc.array(value, { maxLength: 4 }).map((all) => all.join(", "));
  const call = fc.oneof(
    fc.tuple(nameIn(functions), args).map(([name, list]) => `${name}(${list})`),
    fc.tuple(value, nameIn(methods), args).map(([own, name, list]) => `(${own}).${name}(${list})`),
    fc
      .tuple(value, fc.constantFrom(..."+ - * / ^ % // < == in & |".split(" ")), value)
      .map((parts) => `(${parts.join(" ")})`),
    fc.tuple(value, value).map(([own, index]) => `(${own})[${index}]`),
  );
  await fc.assert(fc.asyncProperty(call, endsWell), {
    numRuns: 2 * RUNS,
    seed,
    endOnFailure: true,
  });
});
