import { PlotError } from "@claryplot/sdk";
import { expect } from "vitest";
import { runSage } from "../src/index.ts";

export async function printed(source) {
  return (await runSage(source)).output.trimEnd();
}

export async function figureOf(source) {
  return (await runSage(source)).figures.at(-1);
}

export async function faultOf(source, options) {
  const error = await runSage(source, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(PlotError);
  return error;
}
