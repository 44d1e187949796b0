// "claryplot/prerender": puts a still figure inside each <clary-plot> of a page.
import { readFile } from "node:fs/promises";
import { resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, PlotError, quote } from "@claryplot/core";
import { runSage } from "@claryplot/sage";
import {
  type Composed,
  Composer,
  fetchFile,
  includeKinds,
  ownAttributes,
  sage,
  SAGE_TYPE,
  type Source,
  STILL,
  stillOf,
  Supplies,
  Waiting,
} from "@claryplot/sdk/internal";
import { withoutPlace } from "./faults.ts";
import { type DefaultTreeAdapterTypes as Tree, parse } from "parse5";

/** The options of `prerender`. */
export interface PrerenderOptions {
  /** The page's folder, as a path or a URL, in which `src` and `table` are found. Defaults to the working folder. */
  readonly base?: string | URL;
  /** The same for an address that starts with a slash. Defaults to `base`. */
  readonly root?: string | URL;
  /** Names the page in a fault. */
  readonly file?: string;
}

function elementsIn(node: Tree.ParentNode): Tree.Element[] {
  return node.childNodes.filter((child) => "tagName" in child);
}

function attributeOf({ attrs }: Tree.Element, wanted: string): string | undefined {
  return attrs.find(({ name }) => name === wanted)?.value;
}

/** The outermost ones. A template's content is not among its children. */
function plotsIn(node: Tree.ParentNode): Tree.Element[] {
  return elementsIn(node).flatMap((child) =>
    child.tagName === "clary-plot" ? [child] : plotsIn(child),
  );
}

function sourceOf(element: Tree.Element): Source {
  const { tagName: tag, attrs, childNodes, sourceCodeLocation: place } = element;
  const childrenOf = (parent: Tree.Element): Source[] =>
    elementsIn(parent).flatMap((child) => {
      if (attributeOf(child, STILL) !== undefined) return [];
      const isSource =
        /^clary-(plot|param)$/.test(child.tagName) ||
        (child.tagName === "script" && SAGE_TYPE.test(attributeOf(child, "type") ?? ""));
      return isSource ? [sourceOf(child)] : childrenOf(child);
    });
  if (!place?.endTag)
    throw new PlotError(
      "syntax",
      `<${tag}> is never closed. End it with </${tag}>, since /> closes nothing in HTML.`,
      { line: place?.startLine },
    );
  return {
    tag,
    attributes: ownAttributes(tag, new Map(attrs.map(({ name, value }) => [name, value]))),
    children: childrenOf(element),
    text:
      tag === "script"
        ? childNodes.map((child) => ("value" in child ? child.value : "")).join("")
        : "",
    line: tag === "script" ? place.startTag?.endLine : place.startLine,
  };
}

function urlOf(folder: string | URL): URL {
  return folder instanceof URL || /^(file|https?):/.test(folder)
    ? new URL(folder)
    : pathToFileURL(resolve(folder) + sep);
}

function suppliesFor({ base = ".", root = base }: PrerenderOptions): Supplies {
  return new Supplies(async (address, signal) => {
    const isRooted = /^\/(?!\/)/.test(address) && urlOf(root).protocol === "file:";
    const url = isRooted ? new URL(`.${address}`, urlOf(root)) : new URL(address, urlOf(base));
    if (url.protocol !== "file:") return fetchFile(url.href, signal);
    return readFile(url).catch((cause: NodeJS.ErrnoException) => {
      throw new PlotError(
        "load-failed",
        `${quote(address)} could not be read (${cause.code}). Check its name, and the folder that it is sought in.`,
        { cause },
      );
    });
  });
}

async function stillFor(source: Source, composer: Composer): Promise<string> {
  let figure: Composed | null = null;
  try {
    figure = composer.compose(source);
    return figure ? await stillOf(figure) : "";
  } catch (error) {
    if (!(error instanceof Waiting)) throw composer.explain(error, figure);
    await error.arrival;
    return stillFor(source, composer);
  }
}

/** The same page with a still SVG inside each `<clary-plot>`. All else stays as it is. A fault has its `line`. */
export async function prerender(html: string, options: PrerenderOptions = {}): Promise<string> {
  if (typeof html !== "string")
    throw new PlotError("invalid-argument", `The page is ${quote(html)}. Give its text.`);
  if (!/<clary-plot/i.test(html)) return html;
  includeKinds();
  sage.run = runSage;
  const composer = new Composer(suppliesFor(options));
  let [result, done] = ["", 0];
  for (const element of plotsIn(parse(html, { sourceCodeLocationInfo: true }))) {
    const { startTag, startLine } = element.sourceCodeLocation ?? {};
    const old = elementsIn(element).find(
      (child) => attributeOf(child, STILL) !== undefined,
    )?.sourceCodeLocation;
    const start = old?.startOffset ?? startTag?.endOffset ?? 0;
    try {
      result += html.slice(done, start) + (await stillFor(sourceOf(element), composer));
    } catch (cause) {
      if (!(cause instanceof PlotError)) throw cause;
      const line = cause.line ?? startLine;
      throw new PlotError(
        cause.code,
        `${options.file ?? "page"}:${line}: ${withoutPlace(messageOf(cause))}`,
        { cause, line },
      );
    }
    done = old?.endOffset ?? start;
  }
  return result + html.slice(done);
}
