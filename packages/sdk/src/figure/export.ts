// What a figure hands to the code that saves it.
import {
  checkShowOptions,
  drawCompletely,
  type Host,
  invalid,
  type Nullable,
  type RawOptions,
  readRecord,
  reportWarnings,
  type Settings,
  type Sheet,
  type ShowOptions,
  snapshotOptions,
  type Viewing,
} from "@claryplot/core";
import type { Drawn, ExportOptions } from "@claryplot/export";
import { newHost } from "@claryplot/svg";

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
): { own: ExportOptions; show: RawOptions } {
  const { own, rest } = splitExportOptions(given, owner);
  return { own, show: checkShowOptions(rest, owner, ["signal", "onProgress"]) };
}

/** Passes on each warning once. */
export function warningsOnce(settingsOf: () => Settings): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) reportWarnings(settingsOf(), [message]);
    given.add(message);
  };
}

/** With no `dpi`, a size in pixels is kept. */
export async function drawForExport(
  sheet: Sheet,
  warn: (message: string) => void,
  live?: Viewing & Pick<Host, "isPageDark">,
): Promise<Drawn> {
  const { scene, warnings } = await drawCompletely(
    sheet,
    { ...newHost(), isPageDark: live?.isPageDark },
    live,
  );
  // A view has given its warnings already.
  if (!live) warnings.forEach((warning) => warn(warning));
  const { dpi, width, height } = sheet.settings;
  const isInPixels = live !== undefined || width !== undefined || height !== undefined;
  return { scene, pixelZoom: (dpi ?? (isInPixels ? CSS_DPI : DEFAULT_DPI)) / CSS_DPI };
}
