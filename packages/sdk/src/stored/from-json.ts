// Rebuilds a figure by calling its constructors again, so stored data meets every check that a program's does.
import { didYouMean, PlotError, quote } from "@claryplot/core";
import {
  DEEPEST_VALUE,
  isRecord,
  listOf,
  NO_OPTIONS,
  oneOf,
  type OptionSet,
  type RawOptions,
  readShowOptions,
} from "@claryplot/figure";
import { Animation, MOST_FRAMES } from "../animation/animation.ts";
import { checkAnimationOptions } from "../animation/options.ts";
import type { Frame } from "../animation/reel.ts";
import { GraphicsArray } from "../figure/arrays.ts";
import { MOST_PANELS, readPosition } from "../figure/composition.ts";
import { SIGNATURE } from "../figure/constructor.ts";
import { Figure, GROUPED } from "../figure/figure.ts";
import { type Graphics, graphics, Graphics3d, MultiGraphics } from "../figure/graphics.ts";
import { twinOf } from "../figure/groups.ts";
import { liftOf, moveOf } from "../figure/motions.ts";
import { repeat } from "../figure/repeat.ts";
import { sharingOf } from "../figure/sharing.ts";
import { type Group, MOST_PRIMITIVES } from "../figure/sum.ts";
import { FORMAT, VERSION } from "./format.ts";
import { constructorNamed, KINDS } from "./kinds.ts";
import { damaged, notAFigure, parseStored } from "./parse.ts";
import { type ValueReader, valueReader } from "./read-values.ts";

/** What `fromJSON` may return. */
export type AnyFigure = Graphics | MultiGraphics | Animation;

/** A field that is not known is refused, since it may be a known one misspelt. */
function fieldsOf(value: unknown, place: string, known: readonly string[]): RawOptions {
  if (!isRecord(value)) throw damaged(`${place} is ${quote(value)}, not an object`);
  const stranger = Object.keys(value).find((key) => !known.includes(key));
  if (stranger === undefined) return value;
  throw damaged(`${place} has the field ${quote(stranger)}, and may have only ${known.join(", ")}`);
}

function listAt(value: unknown, place: string, most: number): unknown[] {
  if (!Array.isArray(value)) throw damaged(`${place} is ${quote(value)}, not a list`);
  if (value.length <= most) return Array.from(value);
  const problem = `In the stored figure, ${place} has ${value.length} items.`;
  throw new PlotError("limit", `${problem} Give at most ${most}.`);
}

function optionsAt(value: unknown, place: string, read: ValueReader): RawOptions {
  const options = read(value ?? {}, place);
  if (isRecord(options)) return options;
  throw damaged(`${place} is ${quote(value)}, not an object`);
}

/** Adds the place to the message of a check that knows nothing of files. */
function at<Result>(place: string, make: () => Result): Result {
  try {
    return make();
  } catch (cause) {
    if (!(cause instanceof PlotError)) throw cause;
    const message = `In the stored figure, at ${place}: ${cause.message}`;
    throw new PlotError(cause.code, message, { cause, position: cause.position });
  }
}

function showOptionsAt(value: unknown, place: string, read: ValueReader): OptionSet {
  const options = optionsAt(value, place, read);
  return at(place, () => readShowOptions(options, "A figure"));
}

const GROUP_ARGUMENTS: Readonly<Record<Group["name"], number>> = {
  repeat: 1,
  transform: 2,
  twin: 1,
  lift: 1,
  move: 3,
};

function readPlots(value: unknown, place: string, read: ValueReader, depth = 0): Graphics {
  if (depth > DEEPEST_VALUE) throw damaged(`${place} is nested too deeply`);
  return graphics(
    listAt(value, place, MOST_PRIMITIVES).map((plot, i) => {
      const isGroup = isRecord(plot) && Object.hasOwn(GROUP_ARGUMENTS, plot.kind as string);
      return isGroup
        ? readGroup(plot, `${place}[${i}]`, read, depth)
        : readPlot(plot, `${place}[${i}]`, read);
    }),
  );
}

function readGroup(value: unknown, place: string, read: ValueReader, depth: number): Graphics {
  const fields = fieldsOf(value, place, ["kind", "arguments", "plots"]);
  const stored = listAt(
    fields.arguments,
    `${place}.arguments`,
    GROUP_ARGUMENTS[fields.kind as Group["name"]],
  );
  const [first, second, third] = read(stored, `${place}.arguments`) as never[];
  const inner = readPlots(fields.plots, `${place}.plots`, read, depth + 1);
  return at(place, () => {
    if (fields.kind === "lift" || fields.kind === "move") {
      const inSpace = new Graphics3d().add(inner);
      return inSpace[GROUPED](
        (terms) =>
          fields.kind === "lift" ? liftOf(terms, first) : moveOf(terms, [first, second, third]),
        NO_OPTIONS,
      );
    }
    if (fields.kind === "twin") return inner[GROUPED]((terms) => twinOf(terms, first), NO_OPTIONS);
    return fields.kind === "repeat" ? repeat(first, inner) : inner.transform(first, second);
  });
}

function readPlot(value: unknown, place: string, read: ValueReader): Graphics {
  const fields = fieldsOf(value, place, ["kind", "arguments", "options"]);
  const { kind } = fields;
  if (typeof kind !== "string") throw damaged(`${place}.kind is ${quote(kind)}, not a name`);
  const construct = constructorNamed(kind);
  if (!construct) {
    const advice = didYouMean(kind, Object.keys(KINDS)) || " A later claryplot may know it.";
    const problem = `In the stored figure, ${place}.kind is ${quote(kind)}, which is no kind of plot.`;
    throw new PlotError("unsupported", problem + advice);
  }
  const { parameters } = construct[SIGNATURE];
  const stored = listAt(fields.arguments, `${place}.arguments`, parameters.length);
  const args = parameters.map((_, i) => read(stored[i], `${place}.arguments[${i}]`));
  const options = optionsAt(fields.options, `${place}.options`, read);
  return at(place, () => construct(...args, options));
}

function readGraphics(value: unknown, read: ValueReader, panel?: string): Graphics {
  const fields = fieldsOf(value, panel ?? "it", ["plots", "options"]);
  const prefix = panel ? `${panel}.` : "";
  const plots = readPlots(fields.plots, `${prefix}plots`, read);
  const options = showOptionsAt(fields.options, `${prefix}options`, read).given;
  // Cleared first, since with() would merge the likes of params where they are to be replaced.
  const cleared = Object.fromEntries(Object.keys(options).map((name) => [name, null]));
  return plots.with(cleared).with(options);
}

function readPanels(value: unknown, read: ValueReader, Kind: typeof MultiGraphics): MultiGraphics {
  const fields = fieldsOf(value, "it", ["panels", "columns", "positions", "shared", "options"]);
  const items = listAt(fields.panels, "panels", MOST_PANELS).map((panel, i) =>
    readGraphics(panel, read, `panels[${i}]`),
  );
  const mostPlaced = Kind === GraphicsArray ? 0 : items.length;
  const positions = listAt(fields.positions ?? [], "positions", mostPlaced).map((position, i) =>
    at(`positions[${i}]`, () => readPosition(position, "The position")),
  );
  const { columns } = fields;
  const cells = items.length - positions.length;
  const isCount = typeof columns === "number" && Number.isInteger(columns) && columns > 0;
  if (!isCount || columns > MOST_PANELS || cells % columns !== 0)
    throw damaged(`columns is ${quote(columns)}, which makes no grid of ${cells} panels`);
  const shared = at("shared", () =>
    listOf(oneOf("x", "y"), 2)(fields.shared ?? [], "The shared axes"),
  );
  return new Kind(
    { items, columns, positions, sharing: sharingOf(shared) },
    showOptionsAt(fields.options, "options", read),
  );
}

type Readers<Result> = Readonly<Record<string, (fields: RawOptions, read: ValueReader) => Result>>;

const FRAME_TYPES: Readers<Frame> = {
  graphics: readGraphics,
  graphicsArray: (fields, read) => readPanels(fields, read, GraphicsArray),
  multiGraphics: (fields, read) => readPanels(fields, read, MultiGraphics),
};

function readAnimation(value: unknown, read: ValueReader): Animation {
  const fields = fieldsOf(value, "it", ["frames", "options"]);
  const frames = listAt(fields.frames, "frames", MOST_FRAMES).map((frame, i) => {
    const { type, ...rest } = isRecord(frame) ? frame : { type: undefined };
    if (typeof type !== "string" || !Object.hasOwn(FRAME_TYPES, type))
      throw damaged(
        `frames[${i}].type is ${quote(type)}, not one of ${Object.keys(FRAME_TYPES).join(", ")}`,
      );
    return FRAME_TYPES[type](rest, read);
  });
  const options = optionsAt(fields.options, "options", read);
  return new Animation(
    frames,
    at("options", () => checkAnimationOptions(options, "An animation")),
  );
}

/** A reader for each `type` that toJSON writes. */
const TYPES: Readers<AnyFigure> = { ...FRAME_TYPES, animation: readAnimation };

function checkVersion(version: unknown): void {
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw damaged(`its version is ${quote(version)}, not a whole number from 1 up`);
  if (version <= VERSION) return;
  const problem = `The stored figure has version ${version}, which is newer than this claryplot reads (${VERSION}).`;
  throw new PlotError("unsupported", `${problem} Update claryplot to open it.`);
}

/**
 * Opens what a figure's `toJSON` returned: the object, its JSON text, or the bytes of that in UTF-8
 * or UTF-16. `isGraphics` tells a single figure from one with panels.
 */
export function fromJSON(value: unknown): AnyFigure {
  const stored = parseStored(value);
  if (stored instanceof Figure || stored instanceof Animation)
    throw notAFigure("it is a figure already");
  if (!isRecord(stored)) throw notAFigure(`it is ${quote(stored)}`);
  const { format, version, type, ...fields } = stored;
  if (format !== FORMAT) throw notAFigure(`it lacks "format": "${FORMAT}"`);
  checkVersion(version);
  if (typeof type !== "string" || !Object.hasOwn(TYPES, type)) {
    const problem = `The stored figure's type is ${quote(type)}, not one of ${Object.keys(TYPES).join(", ")}.`;
    throw new PlotError("unsupported", `${problem} Update claryplot, or save the figure again.`);
  }
  return TYPES[type](fields, valueReader());
}
