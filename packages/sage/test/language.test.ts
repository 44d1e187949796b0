// The expected values are Python's and Sage's, worked out by hand.
import { describe, expect, test } from "vitest";
import { sageSession } from "../src/index.ts";
import { printed } from "./support.ts";

// prettier-ignore
describe.each([
  ["numbers", [
    ["2^100, 1/3 + 1/6, 7//2, -7//2, -7 % 3, 2^-2, 6^^3", "1267650600228229401496703205376 1/2 3 -4 2 1/4 5"],
    ["1., 1.e2, .5, 007, 5r, 0x1f, 1_000, 4.sqrt(), 2.5.floor()", "1.0 100.0 0.5 7 5 31 1000 2 2"],
    ["sqrt(8), sqrt(9/4), 8^(1/3), sin(pi), cos(pi/3), log(8, 2), exp(0)", "sqrt(8) 3/2 2 0 1/2 3 1"],
    ["factorial(25), binomial(50, 25), floor(-7/2), abs(-2/3), max(1/2, 0.4)", "15511210043330985984000000 126410606437752 -4 2/3 1/2"],
    ["n(pi, digits=5), (1/3).n(), sqrt(-4.0), (1 + I).abs().n(digits=3), round(2.567, 1)", "3.1416 0.333333333333333 0.0 + 2.0*I 1.41 2.6"],
    ["bool(sin(2*x) == 2*sin(x)*cos(x)), bool(abs(x) == x), bool(sin(x) == x)", "True False False"],
    ["pi > 3, sqrt(2)^2 == 2, 1 < 2 < 2, 1/2 == 0.5, None is None", "True True False True True"],
    ["[1..4], [1,3,..,8], [0,1/2..1], [5..1,step=-2], srange(0, 1, 1/3)", "[1, 2, 3, 4] [1, 3, 5, 7] [0, 1/2, 1] [5, 3, 1] [0, 1/3, 2/3]"],
    ["len([0, 0.1, .., 1]), len(srange(0, 1, 0.1)), len(srange(0, 2*pi, pi/6, include_endpoint=True))", "11 10 13"],
    ["math.floor(2.5), math.hypot(3, 4), math.sqrt(2)^2 > 2, nth_prime(10), fibonacci(10)", "2 5.0 True 29 55"],
  ]],
  ["containers", [
    ["[1,2,3,4,5][::-2], 'abcdef'[1:-1:2], (1,2,3)[-1], [0]*3 + [1], list(range(10))[7:]", "[5, 3, 1] bd 3 [0, 0, 0, 1] [7, 8, 9]"],
    ["{k: k^2 for k in range(3)}, {1, 2} | {2, 3}, [(a, b) for a in 'xy' for b in (1, 2) if b > 1]", "{0: 0, 1: 1, 2: 4} {1, 2, 3} [('x', 2), ('y', 2)]"],
    ["sorted(['bb', 'a', 'ccc'], key=len, reverse=True), list(zip(*[(1, 2), (3, 4)])), dict(a=1).get('b', 5)", "['ccc', 'bb', 'a'] [(1, 3), (2, 4)] 5"],
    ["sum(k for k in range(5)), any(k > 3 for k in range(4)), min([(2, 1), (1, 9)]), list(map(str, [1]))", "10 False (1, 9) ['1']"],
    ["'-'.join('a b  c'.split()), ' x '.strip().upper(), 'aXa'.replace('a', 'bb')", "a-b-c X bbXbb"],
  ]],
  ["formats", [
    ["'%5.2f|%-4d|%s|%03d|%e|%%' % (pi, 7, 1/2, 5, 1234.5)", " 3.14|7   |1/2|005|1.234500e+03|%"],
    ["'{} {name:>4} {0:.1%} {{}}'.format(0.25, name='ab')", "0.25   ab 25.0% {}"],
    ["f'{2^3} {1/3:.3f} {\"a\"!r} {12345:,} {pi:{6}.{2}f} {{x}} {0.5:g}'", "8 0.333 'a' 12,345   3.14 {x} 0.5"],
    ["'%.0f %.0f' % (0.5, 1.5), '$\\theta$', 'a\\tb' == 'a\tb'", "0 2 $\\theta$ True"],
  ]],
  ["expressions", [
    ["diff(x^3*sin(x), x), diff(x^5, x, 2), expand((x + 1)^3), taylor(exp(x), x, 0, 2)", "3*x^2*sin(x) + x^3*cos(x) 20*x^3 x^3 + 3*x^2 + 3*x + 1 1 + x + x^2/2"],
    ["integral(x^2, x, 0, 1), integral(2*x, x), round(integral(exp(-x^2), x, -oo, oo)^2, 6)", "1/3 x^2 3.141593"],
    ["round(find_root(cos(x) == x, 0, 1), 6), (x^2).subs(x=3), (x^2)(x=1/2), latex(x^2/2)", "0.739085 9 1/4 \\frac{x^{2}}{2}"],
    ["piecewise([((0, 1), x), ([1, 2], 5)])(1), chebyshev_T(3, x), sum(x^2, x, 1, 4)", "5 4*x^3 - 3*x 30"],
    ["vector([1,2,3]).cross_product(vector([0,1,0])), vector([3,4]).norm(), vector([1,2])*vector([3,4])", "(-3, 0, 1) 5 11"],
    ["(matrix([[1,2],[3,4]])^-1).list(), matrix(2, [1,2,3,4]).det(), matrix([[0,1],[1,0]])*vector([1,2])", "[-2, 1, 3/2, -1/2] -2 (2, 1)"],
  ]],
])("%s", (_, cases) => {
  test.each(cases)("%s", async (source, expected) => {
    expect(await printed(`print(${source})`)).toBe(expected);
  });
});

// prettier-ignore
test.each([
  ["def f(a, b=2, *c, d=4, **e): return a, b, c, d, e\nprint(f(1), f(1, *[5, 6], d=7, **{'z': 0}))", "(1, 2, (), 4, {}) (1, 5, (6,), 7, {'z': 0})"],
  ["def counter():\n  n = 0\n  def step():\n    nonlocal n\n    n += 1\n    return n\n  return step\nc = counter(); c()\nprint(c())", "2"],
  ["def naturals():\n  k = 0\n  while True:\n    yield k\n    k += 1\ng = naturals(); next(g)\nfor k in g:\n  if k == 2: continue\n  if k > 3: break\n  print(k, end=' ')", "1 3"],
  ["a, (b, *c), d = 1, (2, 3, 4), 5\na, d = d, a\nprint(a, b, c, d)", "5 2 [3, 4] 1"],
  ["L = [3, 1, 2]; M = L; M += [0]; L.sort(); L.insert(1, 9); del L[0]; L[-1:] = [7, 8]\nprint(M, L.pop())", "[9, 1, 2, 7] 8"],
  ["try:\n  1/0\nexcept (KeyError, ArithmeticError) as fault:\n  print('caught')\nelse:\n  print('no')\nfinally:\n  print('last')", "caught\nlast"],
  ["for k in []: pass\nelse: print('empty')", "empty"],
  ["f(x, y) = x^2*y\nr(t) = (cos(t), t^2)\nprint(f(2, y=3), f.gradient()(1, 1), r.diff(t)(0), f(y, x))", "12 (2, 1) (0, 0) y^2*x"],
  ["import random as r\nfrom math import pi as p\nr.seed(1); a = r.random(); r.seed(1)\nprint(a == r.random(), p)", "True 3.14159265358979"],
  ["var('a b')\nprint([round(s.rhs(), 6) for s in find_fit([(0, 1), (1, 3), (2, 5)], a*x + b, variables=[x])])", "[2.0, 1.0]"],
  ["var('y')\nprint(round(desolve_rk4(y, y, ics=[0, 1], ivar=x, end_points=1, step=0.01)[-1][1], 8))", "2.71828183"],
  ["y = function('y')(x)\nprint(round(desolve_rk4(diff(y, x) + y == 0, y, ics=[0, 1], end_points=1)[-1][1], 5))", "0.36788"],
  ["var('u v')\ns = desolve_odeint([v, -u], [0, 1], srange(0, 2.0, 0.5), [u, v])\nprint(round(s[:, 0][2], 5))", "0.84147"],
  ["print(not 0 and 0, not 1 or 5, 0 and not 1 or 7, not not 0 or 3, not 1 == 2 and 4, not (1 and 0))", "0 5 7 3 4 True"],
  ["L = []\nprint(not L or L[0] > 1, 0 or [] or 'last', 1 and 0 and oops)", "True last 0"],
  ["L = [1, 2, 3]; L.insert(-1, 9); L.insert(100, 8); L.insert(-100, 7)\nprint(L)", "[7, 1, 2, 9, 3, 8]"],
  ["L = [1, 2, 3]; L[5:] = [4]; L[-1:-1] = [0]; L[3:1] = [6]\nprint(L)", "[1, 2, 3, 6, 0, 4]"],
  ["print(next(iter([]), None), {}.pop('a', None), min([], default=None), max([1, 2], key=None), str(None))", "None None None 2 None"],
  ["from functools import reduce\nprint(reduce(lambda a, b: (a, b), [1], None))", "(None, 1)"],
  ["def f():\n  try: 1/0\n  finally: return 1\nprint(f())", "1"],
  ["try:\n  try: 1/0\n  except ZeroDivisionError:\n    try: [][0]\n    except IndexError: pass\n    raise\nexcept ZeroDivisionError: print('outer')", "outer"],
  ["f, g = (lambda t: 1), (lambda t: 2)\nd = {f: 'red', g: 'blue', 1: 'a'}; d[1.0] = 'b'\nprint(d[f], d[g], list(d)[2:], d[1])", "red blue [1] b"],
  ["s = 'a'\nprint('-5'.zfill(4), '12'.zfill(1), ''.splitlines(), '%d' % -0.5, f'{s=} {s=:>2}')", "-005 12 [] 0 s='a' s= a"],
  ["print(round(1234.0, -2), round(-1270.0, -2), divisors(-6))", "1200.0 -1300.0 [1, 2, 3, 6]"],
  ["try: sample([1], 2)\nexcept ValueError: print('too many')", "too many"],
  ["G = Graph([((0, 0), (0, 1)), (2, (0, 0))])\nprint(G.has_edge((0, 1), (0, 0)), G.has_edge(2, (0, 0)), DiGraph(G.edges()).has_edge((0, 1), (0, 0)))", "True True False"],
  ["G = Graph([(0, 0), (0, 1), (0, 1)], loops=True, multiedges=True)\nprint(G.degree(0), sorted(G.neighbors(0)))", "4 [0, 1]"],
  ["G = Graph([(0, 1)]); H = copy(G); H.add_edge(1, 2); G.copy().set_edge_label(0, 1, 'a')\nprint(G.edges(), G.order(), H.size())", "[(0, 1, None)] 2 2"],
])("%j", async (source, expected) => {
  expect(await printed(source)).toBe(expected);
});

// prettier-ignore
test.each([
  "sage: for k in [1..2]:\n....:     print(k^2)\n1\n4\nsage: # done",
  "    for k in [1..2]:\n        print(k^2)\n",
  "\ufefffor k in [1..2]:\r\n\tprint(k^2) # it's [a..b\r\n",
  "for k in (1..2):\n\n  s = \"\"\"^\n..\"\"\"\n  print(k ^ \\\n 2)",
])("pasted text runs as it comes: %j", async (source) => {
  expect(await printed(source)).toBe("1\n4");
});

test("a session keeps its names, and another does not see them", async () => {
  const session = sageSession();
  void session.run("f(x) = x + 1; plot.options['thickness'] = 3");
  await session.run("nonsense").catch(() => undefined);
  const { output, figures } = await session.run("print(f(1))\nplot(f)");
  expect([output, figures[0].primitives[0].options.thickness]).toEqual(["2\n", 3]);
  await expect(sageSession().run("f")).rejects.toMatchObject({ code: "unknown-name" });
});
