// From an element and its children to one figure. A page and the prerenderer both go this way.
import { messageOf, PlotError } from "@claryplot/core";
import { filterKeys, type RawOptions, type ShowOptions } from "@claryplot/figure";
import type { GraphicsArrayOptions } from "../figure/arrays.ts";
import { type Graphics, graphics, readPanel } from "../figure/graphics.ts";
import type { Interaction } from "../figure/interact.ts";
import type { AnyFigure } from "../stored/from-json.ts";
import {
  argumentAttributes,
  type Attributes,
  constructorFor,
  describedFigure,
  optionsOverStored,
  showOptionsOf,
} from "./attributes.ts";
import { namesColumns, plotOfColumns, TABLE_ATTRIBUTES } from "./columns.ts";
import { placed, within } from "./faults.ts";
import { groupsPart, need, sage, storedPart } from "./library.ts";
import { paramOf } from "./param.ts";
import type { Source } from "./source.ts";
import { looseValue, readData, toKebabCase } from "./spellings.ts";
import type { Supplies } from "./supplies.ts";
import { Waiting, withoutMisses } from "./waiting.ts";

export type Composed = AnyFigure | Interaction;

/** What a child has from its parent, unless it says otherwise. */
const INHERITED = [...TABLE_ATTRIBUTES, "xrange", "yrange"];

const ARRAY_ATTRIBUTES = ["kind", "nrows", "ncols", "share-x", "share-y"];

function without(attributes: Attributes, names: readonly string[]): Map<string, string> {
  return new Map([...attributes].filter(([name]) => !names.includes(name)));
}

export class Composer {
  /** The plots of the last figure. */
  #leaves: { figure: Graphics; source: Source; place: string }[] = [];

  constructor(readonly supplies: Supplies) {}

  /** Null if it describes nothing. Throws `Waiting` until all that it needs is there. */
  compose(source: Source): Composed | null {
    this.#leaves = [];
    try {
      return withoutMisses(() => this.#figureOf(source, new Map(), "", true));
    } finally {
      this.supplies.sweep();
    }
  }

  /** A name with no value is a fault only in the drawing. This finds the child that has it. */
  explain(error: unknown, whole: Composed | null): unknown {
    const params = whole && "options" in whole ? whole.options.params : undefined;
    for (const { figure, source, place } of error instanceof PlotError &&
    error.code === "unknown-name"
      ? this.#leaves
      : []) {
      try {
        figure.with({ params }).bounds();
      } catch (own) {
        if (messageOf(own) === messageOf(error)) return placed(error, source, place);
      }
    }
    return error;
  }

  #figureOf(
    source: Source,
    inherited: Attributes,
    place: string,
    isAlone: boolean,
  ): Composed | null {
    return within(source, place, () => {
      if (source.tag === "script") return this.#run(source.text);
      const attributes = without(source.attributes, ["twin"]);
      const kind = attributes
        .get("kind")
        ?.trim()
        .replace(/^graphics-/, "");
      const handed = new Map([
        ...inherited,
        ...[...attributes].filter(([name]) => INHERITED.includes(name)),
      ]);
      const hasOwnPlot = !/^(array|repeat|twin)$/.test(kind ?? "");
      const waits: Promise<unknown>[] = [];
      const patiently = <Result>(work: () => Result): Result | null => {
        try {
          return work();
        } catch (error) {
          if (!(error instanceof Waiting)) throw error;
          waits.push(error.arrival);
          return null;
        }
      };

      const plots = source.children.filter(({ tag }) => tag !== "clary-param");
      const besides = plots.filter((child) => !isTwin(child)).length;
      const own = hasOwnPlot
        ? patiently(() => this.#plotOf(source, attributes, handed, place, isAlone && besides === 0))
        : null;
      // A formula over a table spans its data.
      if (
        own &&
        namesColumns(attributes) &&
        !handed.has("xrange") &&
        plots.some((child) => child.attributes.has("formula"))
      ) {
        const { xmin, xmax } = (own as Graphics).bounds();
        if (xmin < xmax) handed.set("xrange", `${xmin}, ${xmax}`);
      }
      const params: RawOptions = {};
      const children = source.children.flatMap((child, i) => {
        const at = place ? `${place}.${i + 1}` : `${i + 1}`;
        if (child.tag === "clary-param") {
          Object.assign(
            params,
            within(child, at, () => paramOf(child)),
          );
          return [];
        }
        const standsAlone = kind === "array" || isTwin(child) || (isAlone && !own && besides === 1);
        const figure = patiently(() => this.#figureOf(child, handed, at, standsAlone));
        return figure ? [{ child, figure, at }] : [];
      });
      if (waits.length > 0) throw new Waiting(Promise.all(waits));

      const figure = this.#joined(kind, without(attributes, TABLE_ATTRIBUTES), own, children);
      return figure && Object.keys(params).length > 0
        ? figure.with({ params } as ShowOptions)
        : figure;
    });
  }

  #joined(
    kind: string | undefined,
    attributes: Attributes,
    own: Composed | null,
    children: readonly { child: Source; figure: Composed; at: string }[],
  ): Composed | null {
    const name = kind ? `<clary-plot kind="${kind}">` : "<clary-plot>";
    const singles = (): Graphics[] =>
      children.map(({ child, figure, at }) => within(child, at, () => readPanel(figure, "It")));
    if (kind === "array") {
      const [nrows, ncols, shareX, shareY] = ARRAY_ATTRIBUTES.slice(1).map((key) =>
        attributes.get(key) === "" ? true : looseValue(attributes.get(key) ?? "null"),
      );
      const show = showOptionsOf(without(attributes, ["xrange", "yrange"]), name, ARRAY_ATTRIBUTES);
      return need(groupsPart).graphicsArray(singles(), {
        ...show,
        nrows,
        ncols,
        shareX,
        shareY,
      } as GraphicsArrayOptions);
    }
    if (children.length === 0) return own;
    const show = own
      ? {}
      : showOptionsOf(attributes, name, kind === "repeat" ? ["kind", "range"] : ["kind"]);
    if (!own && children.length === 1 && kind !== "repeat") return children[0].figure.with(show);

    const sum = singles().reduce(
      (all, figure, i) => (isTwin(children[i].child) ? all.twin(figure) : all.add(figure)),
      own ? readPanel(own, "A figure with children") : graphics(),
    );
    if (kind === "repeat")
      return need(groupsPart)
        .repeat(readData(attributes.get("range") ?? "", "range") as string[], sum)
        .with(show);
    // What the parent says of the whole figure wins over the defaults of its children.
    const said = filterKeys((own as Graphics | null)?.options ?? {}, (option) =>
      attributes.has(toKebabCase(option)),
    );
    return sum.with({ ...said, ...show });
  }

  #plotOf(
    source: Source,
    given: Attributes,
    handed: Attributes,
    place: string,
    isAlone: boolean,
  ): Composed | null {
    const { supplies } = this;
    const src = given.get("src")?.trim();
    if (src) {
      const options = optionsOverStored(given);
      const stored = supplies.get(`src ${src}`, async (signal) => {
        const [bytes, { fromJSON }] = await Promise.all([
          supplies.readFile(src, signal),
          storedPart.get(),
        ]);
        return fromJSON(bytes);
      });
      return Object.keys(options).length > 0 ? stored.with(options) : stored;
    }
    const isPlot =
      given.has("kind") || ["formula", "formulas", "data"].some((name) => given.has(name));
    const all = new Map([...handed, ...given]);
    if (!isPlot && !namesColumns(all) && source.children.length > 0) return null;

    let make: () => Graphics | null;
    if (namesColumns(all)) {
      make = plotOfColumns(
        new Map([...without(handed, ["xrange", "yrange"]), ...given]),
        supplies,
        isAlone,
      );
    } else {
      const construct = constructorFor(given);
      const taken = argumentAttributes(construct);
      const ranges =
        isPlot && !given.has("range") && !/^(parametric|polar)/.test(construct.name)
          ? [...handed].filter(([name]) => taken.includes(name))
          : [];
      const height = given.get("z");
      make = () => {
        const figure = describedFigure(
          new Map([...ranges, ...without(given, [...TABLE_ATTRIBUTES, "z"])]),
        );
        return figure && height !== undefined
          ? figure.plot3d({ z: readData(height, "z") as number })
          : figure;
      };
    }
    // A child that has not changed keeps its recipe, so it is not drawn again.
    const figure = supplies.get(JSON.stringify([[...all], isAlone && all.has("table")]), make);
    if (figure) this.#leaves.push({ figure, source, place });
    return figure;
  }

  /** What the program printed stands beneath its last figure. */
  #run(program: string): Composed {
    return this.supplies.get(`sage ${program}`, async (signal) => {
      const { figures = [], output = "" } = (await sage.run?.(program, { signal })) ?? {};
      const figure = lastFigure(figures as readonly Composed[]);
      return output.trim() ? figure.with({ caption: output.trim() }) : figure;
    });
  }
}

/** The one that stands for a Sage program. */
export function lastFigure(figures: readonly Composed[]): Composed {
  const figure = figures.at(-1);
  if (figure) return figure;
  throw new PlotError(
    "invalid-argument",
    "The program shows no figure. End it with one, or call show().",
  );
}

function isTwin({ attributes }: Source): boolean {
  return attributes.has("twin") || attributes.get("kind") === "twin";
}
