import { expect, test, vi } from "vitest";
import { Cache, isSame } from "../src/drawing/cache.ts";
import { Pass } from "../src/drawing/pass.ts";

const fresh = () => ({});

test("a value is found by its owner and by the content of its key", () => {
  const cache = new Cache();
  const key = () => ({ window: [0, 1], params: new Map([["a", NaN]]) });
  const first = cache.get("curve", key(), fresh);
  expect(cache.get("curve", key(), fresh)).toBe(first);
  expect(cache.get("other", key(), fresh)).not.toBe(first);
  expect(cache.get("curve", { ...key(), window: [0, 2] }, fresh)).not.toBe(first);
});

test.each([
  [[1], [1, 2]],
  [{ a: 1 }, { a: 1, b: 2 }],
  [[], {}],
  [new Map([["a", 1]]), new Map([["a", 2]])],
  [new Float64Array(1), new Float64Array(1)],
  [() => 1, () => 1],
  [null, {}],
])("keys %j and %j differ", (a, b) => {
  expect([isSame(a, b), isSame(b, a)]).toEqual([false, false]);
});

test("a sweep drops only what the last drawing did not ask for", () => {
  const cache = new Cache();
  const release = vi.fn();
  const [kept, dropped] = [1, 2].map((key) => cache.get("plot", key, fresh, { release }));
  cache.sweep();
  cache.get("plot", 1, fresh);
  cache.sweep();
  expect(release).toHaveBeenCalledTimes(1);
  expect(release.mock.calls[0][0]).toBe(dropped);
  expect(cache.get("plot", 1, fresh)).toBe(kept);
  expect(cache.get("plot", 2, fresh)).not.toBe(dropped);
});

test("what a value was made from lives as long as the value does", () => {
  const cache = new Cache();
  const survey = vi.fn(fresh);
  const draw = (window) => cache.get("layers", window, () => [cache.get("survey", null, survey)]);
  for (const window of [1, 1, 1, 2]) {
    draw(window);
    cache.sweep();
  }
  expect(survey).toHaveBeenCalledTimes(1);
});

test("a failure is not kept", () => {
  const cache = new Cache();
  expect(() => cache.get("plot", 1, () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(cache.get("plot", 1, () => "mended")).toBe("mended");
});

test("what is remembered gives its warnings again", () => {
  const host = { cache: new Cache() };
  const passes = [new Pass(host), new Pass(host)];
  const make = vi.fn((pass) => pass.warn("Too narrow."));
  for (const pass of passes) pass.remember("plot", 1, () => make(pass));
  expect(make).toHaveBeenCalledTimes(1);
  expect(passes.map(({ warnings }) => warnings)).toEqual([["Too narrow."], ["Too narrow."]]);
});

test("what had to leave something out is not remembered", () => {
  const loading = Promise.resolve();
  const pass = new Pass({ cache: new Cache(), typesetter: () => loading });
  const make = vi.fn(() => pass.typeset("x"));
  for (let i = 0; i < 2; i++) pass.remember("label", 1, make);
  expect(make).toHaveBeenCalledTimes(2);
});
