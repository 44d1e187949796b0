// What a figure hands to the code that saves it.
import {
  drawCompletely,
  invalid,
  type Nullable,
  type OptionSet,
  type RawOptions,
  readOptionSet,
  readRecord,
  reportWarnings,
  type Settings,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/figure";
import { newHost, type Visible } from "@claryplot/svg";
import type { ExportFrame, ExportOptions } from "@claryplot/export";

/** The options of a figure's `save` and `toBytes`. */
export type SaveOptions = ShowOptions & Nullable<ExportOptions>;

const CSS_DPI = 96;
const DEFAULT_DPI = 100;

/** Sets apart the options of the export itself. */
export function splitExportOptions(
  given: unknown,
  owner: string,
): { own: ExportOptions; rest: RawOptions } {
  const { signal, onProgress, ...rest } = readRecord(given ?? {}, `The options of ${owner}`);
  if (signal && !(signal instanceof AbortSignal)) throw invalid("signal", signal, "an AbortSignal");
  if (onProgress && typeof onProgress !== "function")
    throw invalid("onProgress", onProgress, "a function");
  return {
    own: { signal: signal ?? undefined, onProgress: onProgress ?? undefined } as ExportOptions,
    rest: snapshotOptions(rest, owner),
  };
}

export function readSaveOptions(
  given: unknown,
  owner: string,
): { own: ExportOptions; show: OptionSet } {
  const { own, rest } = splitExportOptions(given, owner);
  return { own, show: readOptionSet(rest, owner, ["signal", "onProgress"]) };
}

/** Passes on each warning once. */
export function warningsOnce(settings: Settings): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) reportWarnings(settings, [message]);
    given.add(message);
  };
}

/** Draws each sheet when it is asked for. With no `dpi`, a size in pixels is kept. */
export async function* drawForExport(
  sheets: Iterable<Sheet> | AsyncIterable<Sheet>,
  warn: (message: string) => void,
  live?: Visible,
): AsyncGenerator<ExportFrame> {
  for await (const sheet of sheets) {
    const host = { ...newHost(), isOnPaper: live !== undefined };
    const { scene, warnings } = await drawCompletely(sheet, host, live);
    // A view has given its warnings already.
    if (!live) warnings.forEach((warning) => warn(warning));
    const { dpi, width, height } = sheet.settings;
    const isInPixels = live !== undefined || width !== undefined || height !== undefined;
    yield { scene, pixelZoom: (dpi ?? (isInPixels ? CSS_DPI : DEFAULT_DPI)) / CSS_DPI };
  }
}
