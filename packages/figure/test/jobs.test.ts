import { expect, test, vi } from "vitest";
import { Cache } from "../src/drawing/cache.ts";
import { requestJob } from "../src/drawing/jobs.ts";
import { Pass } from "../src/drawing/pass.ts";

/** A task that doubles a number, and whose background jobs end when the test says so. */
function doubling() {
  const jobs = [];
  const task = {
    *run({ value }) {
      yield;
      return 2 * value;
    },
    start({ value }) {
      const job = { cancel: vi.fn() };
      job.result = new Promise((resolve, reject) =>
        Object.assign(job, { finish: () => resolve(2 * value), reject }),
      );
      jobs.push(job);
      return job;
    },
  };
  const cache = new Cache();
  const ask = (value, timing = "background") => requestJob(cache, task, { value }, timing);
  return { task, jobs, cache, ask };
}

test("equal inputs share one job, whose result is then found", async () => {
  const { jobs, ask } = doubling();
  const [pending] = [ask(4), ask(4)];
  expect(jobs).toHaveLength(1);
  jobs[0].finish();
  await pending;
  expect(ask(4)).toEqual({ value: 8 });
});

test("a job that a drawing no longer asks for is cancelled, and the others go on", () => {
  const { jobs, cache, ask } = doubling();
  for (const values of [
    [1, 2],
    [1, 3],
  ]) {
    values.forEach((value) => ask(value));
    cache.sweep();
  }
  expect(jobs.map(({ cancel }) => cancel.mock.calls.length)).toEqual([0, 1, 0]);
  cache.clear();
  expect(jobs.map(({ cancel }) => cancel.mock.calls.length)).toEqual([1, 1, 1]);
});

test("a job's failure is thrown to whoever asks next", async () => {
  const { jobs, ask } = doubling();
  const pending = ask(1);
  jobs[0].reject(new RangeError("Too large."));
  await pending;
  expect(() => ask(1)).toThrow(RangeError);
});

test("quick work is done at once, and is kept like any other", () => {
  const { task, jobs, ask } = doubling();
  const run = vi.spyOn(task, "run");
  expect([ask(5, "now"), ask(5, "now")]).toEqual([{ value: 10 }, { value: 10 }]);
  expect([run.mock.calls.length, jobs.length]).toEqual([1, 0]);
});

test("a coarse result stands in until the fine one is ready", async () => {
  const { task, jobs, cache } = doubling();
  const pass = new Pass({ cache, coarseTiming: "now" });
  const compute = () => pass.compute(task, { value: 100 }, { value: 1 });
  expect(compute()).toBe(2);
  jobs[0].finish();
  await Promise.all(pass.pending);
  expect(compute()).toBe(200);
});
