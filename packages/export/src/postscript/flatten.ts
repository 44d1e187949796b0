// PostScript has no transparency. So a translucent shape is painted as it looks on the background,
// and then what lies under it is painted again, clipped to the shape and tinted by its colour.
import {
  faded,
  heightOf,
  mixed,
  type Rect,
  type Rgba,
  toHex,
  WHITE,
  widthOf,
} from "@claryplot/core";
import type { WriteContext } from "../writer.ts";
import { coverOf, intersection, type Mark, touches } from "./marks.ts";

export interface Step {
  readonly mark: Mark;
  /** The part of the page in which it matters. */
  readonly region: Rect;
  /** The opaque colour that it lies on. */
  readonly ground: Rgba;
  /** The translucent colours that it is seen through, from the lowest. */
  readonly veils: readonly Rgba[];
  /** To be painted inside its shape. */
  readonly beneath: readonly Step[];
}

/** In numbers written, at about 6 bytes each. Each further layer of translucency doubles the work. */
const [ITEM_BUDGET, FILE_BUDGET] = [400_000, 1_000_000];
const STEP_COST = 20;
/** Of looking at a mark or a number, beside writing a number. */
const SEARCH_COST = 0.005;

const ROUGH =
  "PostScript has no transparency, and some translucent parts could not be blended with what lies " +
  "under them, so they look solid, with lines and text drawn over them. Save as PDF to keep the look.";
const ON_WHITE =
  "PostScript has no transparency, so translucent parts are drawn as they look on white paper. " +
  "Save as PDF to let another background show through them.";

export function over(ground: Rgba, color: Rgba): Rgba {
  return { ...mixed(ground, color, color.a), a: 1 };
}

function sizeOf({ figure }: Mark, region: Rect): number {
  if (figure.type === "shape") return figure.text ? 0 : figure.path.coords.length;
  if (figure.type === "markers") return figure.item.points.length;
  const share =
    (widthOf(region) * heightOf(region)) / (widthOf(figure.item.box) * heightOf(figure.item.box));
  return (figure.pixels.rgba.length * Math.min(1, share)) / 20;
}

/** What must stay in sight when something solid stands in for something translucent. */
function isFine({ figure, isTranslucent }: Mark): boolean {
  if (figure.type === "image") return false;
  if (figure.type === "markers") return !isTranslucent;
  return !!figure.stroke || !!figure.text || (!isTranslucent && figure.path.verbs.includes("Q"));
}

class Flattener {
  readonly warnings = new Set<string>();
  private budget = 0;
  private spare = FILE_BUDGET;

  constructor(private readonly marks: readonly Mark[]) {}

  /** The steps for one item's marks, or undefined if they cannot be blended or cost too much. */
  exactly(marks: readonly Mark[]): Step[] | undefined {
    const allowed = (this.budget = Math.min(ITEM_BUDGET, this.spare));
    const steps = marks.map((mark) => this.blend(mark, mark.box, []));
    this.spare -= allowed - Math.max(0, this.budget);
    return steps.every((step) => step !== undefined) ? steps : undefined;
  }

  /** The mark as it looks on the background, and what that hides. */
  roughly(mark: Mark, region = mark.box): { step: Step; hidden: Mark[] } {
    const { ground, under } = this.lookUnder(mark, region);
    return { step: { mark, region, ground, veils: [], beneath: [] }, hidden: under };
  }

  private blend(mark: Mark, region: Rect, veils: readonly Rgba[]): Step | undefined {
    if (veils.length > 0) this.budget -= STEP_COST + sizeOf(mark, region);
    if (veils.length > 0 && this.budget < 0) return undefined;
    const { step, hidden } = this.roughly(mark, region);
    if (hidden.length === 0) return { ...step, veils };
    // What cannot be blended has been warned of already, where it was first painted.
    if (mark.figure.type !== "shape") return veils.length > 0 ? { ...step, veils } : undefined;
    const thicker = [faded(mark.figure.color, mark.opacity), ...veils];
    const beneath: Step[] = [];
    for (const lower of hidden) {
      const repainted = this.blend(lower, intersection(region, lower.box), thicker);
      if (!repainted) return undefined;
      beneath.push(repainted);
    }
    return { ...step, veils, beneath };
  }

  private lookUnder(mark: Mark, region: Rect): { ground: Rgba; under: Mark[] } {
    const under: Mark[] = [];
    if (!mark.isTranslucent) return { ground: WHITE, under };
    for (let i = mark.floor - 1; i >= 0; i--) {
      const lower = this.marks[i];
      this.budget -= SEARCH_COST;
      if (!touches(lower, region)) continue;
      const cover = coverOf(lower, region);
      if (cover?.a === 1) return { ground: cover, under: under.reverse() };
      under.push(lower);
    }
    const isWhite = mark.figure.type === "shape" && toHex(mark.figure.color) === toHex(WHITE);
    if (!isWhite) this.warnings.add(ON_WHITE);
    return { ground: WHITE, under: under.reverse() };
  }
}

function byItem(marks: readonly Mark[]): Mark[][] {
  const runs: Mark[][] = [];
  marks.forEach((mark, i) => {
    if (marks[i - 1]?.source === mark.source) runs[runs.length - 1].push(mark);
    else runs.push([mark]);
  });
  return runs;
}

export async function flatten(marks: readonly Mark[], context: WriteContext): Promise<Step[]> {
  const flattener = new Flattener(marks);
  const steps: Step[] = [];
  const covered = new Set<Mark>();
  const uncover = (): void => {
    if (covered.size === 0) return;
    for (const mark of marks) if (covered.has(mark)) steps.push(flattener.roughly(mark).step);
    covered.clear();
  };
  for (const run of byItem(marks)) {
    await context.pause();
    const exact = flattener.exactly(run);
    if (exact) {
      if (!run[0].isTranslucent) uncover();
      steps.push(...exact);
    } else {
      flattener.warnings.add(ROUGH);
      for (const mark of run) {
        const { step, hidden } = flattener.roughly(mark);
        steps.push(step);
        for (const lower of hidden)
          if (lower.source !== mark.source && isFine(lower)) covered.add(lower);
      }
    }
    // A crowd's markers hide each other too.
    if (run[0].isTranslucent && run[0].figure.type === "markers") flattener.warnings.add(ROUGH);
  }
  uncover();
  flattener.warnings.forEach((message) => context.warn(message));
  return steps;
}
