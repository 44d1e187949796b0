// The command claryplot.
import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf, PlotError, quote } from "@claryplot/core";
import { runSage } from "@claryplot/sage";
import { type AnyFigure, fromJSON, type Interaction } from "@claryplot/sdk";
import { lastFigure, replaceFile } from "@claryplot/sdk/internal";
import { withoutPlace } from "./faults.ts";
import { prerender } from "./prerender.ts";

const HELP = `Usage:
  claryplot FILE -o OUT        Draws a .sage program's last figure, or a stored .json figure
  claryplot prerender FOLDER   Puts a still figure in each <clary-plot> of the folder's HTML files

Options:
  -o, --output OUT     The file to write. Its extension gives the format: svg, png, pdf, eps, ps, pgf,
                       html or json, and for an animation gif, webm or mp4. It may be given several times
  --width PIXELS, --height PIXELS, --dpi DOTS, --stylesheet NAME
  -h, --help
  -v, --version

A fault is written to standard error as FILE:LINE: message, and the exit code is 1.`;

const OPTIONS = {
  output: { type: "string", short: "o", multiple: true },
  width: { type: "string" },
  height: { type: "string" },
  dpi: { type: "string" },
  stylesheet: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Milliseconds of work before progress is shown, and between its reports. */
const PATIENCE = 1000;
let lastReport = Date.now();

function report(progress: string): void {
  if (Date.now() - lastReport < PATIENCE) return;
  lastReport = Date.now();
  console.error(progress);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** A page in another encoding is read as Latin-1, which keeps each of its bytes. */
function encodingOf(bytes: Buffer): BufferEncoding {
  return Buffer.from(bytes.toString()).equals(bytes) ? "utf8" : "latin1";
}

async function figureIn(file: string): Promise<AnyFigure | Interaction> {
  const extension = extname(file).toLowerCase();
  if (![".sage", ".py", ".json"].includes(extension))
    throw new PlotError(
      "unsupported",
      "This is no .sage or .json file. Give one, or see claryplot --help.",
    );
  const bytes = await readFile(file);
  if (extension === ".json") return fromJSON(bytes);
  const { figures, output } = await runSage(
    bytes.toString(bytes[0] === 0xff ? "utf16le" : encodingOf(bytes)),
  );
  process.stdout.write(output);
  return lastFigure(figures);
}

async function convert(file: string, outputs: readonly string[], options: object): Promise<void> {
  try {
    const figure = await figureIn(file);
    for (const output of outputs) {
      const onProgress = (done: number, total: number): void =>
        report(`${output}: ${done} of ${total}`);
      await figure.save(output, {
        ...options,
        onProgress,
        onWarning: (warning: string) => console.error(`${file}: warning: ${warning}`),
      });
    }
  } catch (error) {
    fail(
      `${file}:${(error instanceof PlotError && error.line) || 1}: ${withoutPlace(messageOf(error))}`,
    );
  }
}

/** A page with a fault is left as it was, and the others are still done. */
async function prerenderAll(path: string): Promise<void> {
  const isFolder = (await stat(path)).isDirectory();
  const names = isFolder ? await readdir(path, { recursive: true }) : [""];
  const files = names
    .filter((name) => !/(^|[\\/])(node_modules|\.git)[\\/]/.test(name))
    .map((name) => join(path, name))
    .filter((file) => /\.html?$/i.test(file))
    .sort();
  let changed = 0;
  for (const [i, file] of files.entries()) {
    report(`${i} of ${files.length} pages`);
    if (!(await stat(file)).isFile()) continue;
    try {
      const bytes = await readFile(file);
      const encoding = encodingOf(bytes);
      const page = Buffer.from(
        await prerender(bytes.toString(encoding), {
          base: dirname(file),
          root: isFolder ? path : undefined,
          file,
        }),
        encoding,
      );
      if (page.equals(bytes)) continue;
      await replaceFile(file, (part) => writeFile(part, page));
      changed++;
    } catch (error) {
      fail(
        error instanceof PlotError && error.line ? error.message : `${file}:1: ${messageOf(error)}`,
      );
    }
  }
  console.log(`Changed ${changed} of ${files.length} pages.`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { output, help, version, ...options } = values;
  const [first, second] = positionals;
  if (help) return console.log(HELP);
  if (version)
    return console.log(
      JSON.parse(await readFile(new URL("../package.json", import.meta.url), "utf8")).version,
    );
  if (first === "prerender" && positionals.length === 2 && Object.keys(values).length === 0)
    return prerenderAll(second);
  if (first && first !== "prerender" && output && positionals.length === 1)
    return convert(first, output, options);
  fail(
    first ? `claryplot: ${quote(positionals.join(" "))} is not a whole command.\n\n${HELP}` : HELP,
  );
}

await main().catch((error: unknown) => fail(`claryplot: ${messageOf(error)}`));
