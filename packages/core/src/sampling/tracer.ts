/*
 * Follows a curve by halving its parameter range. Intervals, or numeric tests in their place, sort
 * each stretch: a gentle one is refined by points, a thin unbroken one is drawn as its envelope,
 * and one in doubt is halved until the pole, jump or edge in it is pinned down.
 *
 * A stretch's `size` is in columns. On a graph, a column is half a pixel wide.
 */
import { distance, heightOf, overhang, overlaps, rectAround, widthOf } from "../geometry/rect.ts";
import { CONTINUOUS, DEFINED, GENTLE } from "../numbers/interval.ts";
import { clamp } from "../numbers/statistics.ts";
import { COLUMN_PARTS, drawCrowdedColumn, hasOutliers, isCrowded } from "./crowded-column.ts";
import { exists, type Sample, type Span } from "./curve.ts";
import { findEnvelope } from "./envelope.ts";
import type { Box, Evaluator } from "./evaluator.ts";
import { Pen } from "./pen.ts";
import { drawSmooth, isThin, quarter, type SmoothingHost, THIN } from "./smooth.ts";
import { looksSmooth, type Stencil, STENCIL_SIZE, takeStencil } from "./stencil.ts";

/** Gaps, in pixels, that are closed after a hole and after a stretch ruined by rounding. */
const HOLE = 0.02;
const NOISY_HOLE = 1.5;
/** Doubles crowd round zero, so it is approached in leaps of this factor. */
const LEAP = 2 ** -24;
/** A smaller gap, in pixels, may be rounding. */
const LEAST_JUMP = 1e-7;
const LEAST_SEARCH_WORK = 24;
/** The work that following a column break by break may take, by intervals and by samples. */
const COLUMN_WORK = { intervals: 6000, samples: 6000 };

export class Tracer implements SmoothingHost {
  readonly pen = new Pen();
  /** Stretches that may hold a pole. */
  readonly suspects: Span[] = [];
  /** Jumps and holes, each of which may hold a point that stands alone. */
  readonly breaks: Span[] = [];
  /** Columns with more poles than can be told apart. */
  readonly denseSpans: Span[] = [];
  /** The count of work at which to stop looking closer than a column. */
  workLimit = Infinity;
  wasCutShort = false;
  noisyStretches = 0;
  /** How many samples the search for one column's extremes may take. */
  private readonly searchSamples: number;
  /** For a formula too slow to search, how many plain samples a column gets instead. */
  private readonly plainSamples: number | undefined;
  private isInColumn = false;

  constructor(
    readonly evaluator: Evaluator,
    workPerColumn: number,
  ) {
    this.searchSamples = Math.floor(clamp(workPerColumn / 8, 8, 160));
    this.plainSamples = workPerColumn < LEAST_SEARCH_WORK ? workPerColumn : undefined;
  }

  follow(a: Sample, b: Sample, size: number): void {
    if (this.evaluator.hasIntervals) this.byIntervals(a, b, size, NaN);
    else this.bySamples(a, b, size);
  }

  isSpent(): boolean {
    return this.evaluator.work > this.workLimit;
  }

  settleFor(samples: readonly Sample[]): void {
    const found = samples.filter(exists);
    const believed = found.filter(
      (sample, i) => i === 0 || i === found.length - 1 || !this.evaluator.isNoise(sample),
    );
    const isAllNoise =
      believed.length === 2 && believed.every((sample) => this.evaluator.isNoise(sample));
    if (isAllNoise) this.noisyStretches++;
    this.pen.through(isAllNoise ? found : believed);
  }

  /** `lastGap` is the distance between the ends of the stretch that this is half of. */
  private byIntervals(a: Sample, b: Sample, size: number, lastGap: number): void {
    const { evaluator, pen } = this;
    const box = evaluator.enclose(a, b);
    if (!box) {
      // Real arithmetic gives no value here, but complex arithmetic may.
      if (exists(a) || exists(b) || exists(evaluator.between(a, b))) this.bySamples(a, b, size);
      else pen.lift();
      return;
    }
    const hasEnds = exists(a) && exists(b);
    const isUnbroken = hasEnds && box.grade >= CONTINUOUS;
    if (box.grade >= DEFINED && !overlaps(box, evaluator.screen.visible)) {
      this.passOver(a, b, false);
    } else if (this.plainSamples !== undefined && (isUnbroken || this.isSpent())) {
      this.drawPlainly(a, b, size * this.plainSamples);
      this.wasCutShort ||= !isUnbroken || (box.grade < GENTLE && this.plainSamples < 2);
    } else if (isUnbroken && box.grade === GENTLE) {
      drawSmooth(this, quarter(evaluator, a, b));
    } else if (isUnbroken && isThin(box)) {
      this.drawEnvelope(a, b, box, size);
    } else if (size > 1) {
      this.halve(a, b, size);
    } else if (!isUnbroken && !overlaps(box, evaluator.screen.near)) {
      this.passOver(a, b, box.isUnbounded);
    } else if (evaluator.curve.isGraph && !this.isInColumn) {
      this.followColumn(a, b, size, true);
    } else if (this.isSpent()) {
      this.giveUp(a, b, isUnbroken && isThin(rectAround([a, b])));
    } else if (isJump(a, b, box, size, lastGap)) {
      pen.lift();
      this.breaks.push([a.t, b.t]);
    } else if ((a.isNoise || b.isNoise) && (box.grade >= CONTINUOUS || !(exists(a) || exists(b)))) {
      this.skip(a, b, NOISY_HOLE, box.isUnbounded);
    } else {
      this.closeIn(a, b, box, size);
    }
  }

  private halve(a: Sample, b: Sample, size: number): void {
    const middle = this.evaluator.between(a, b);
    this.follow(a, middle, size / 2);
    this.follow(middle, b, size / 2);
  }

  /** Splits a stretch that is narrower than a column and still in doubt. */
  private closeIn(a: Sample, b: Sample, box: Box, size: number): void {
    const { evaluator } = this;
    const isUnbroken = box.grade >= CONTINUOUS;
    let share = 0.5;
    let middle: Sample | undefined;
    if (!isUnbroken && a.t < 0 && b.t > 0) {
      share = a.t / (a.t - b.t);
      middle = evaluator.at(0);
    } else if (!isUnbroken && (a.t === 0 || b.t === 0)) {
      const far = a.t === 0 ? b : a;
      const leap = evaluator.at(far.t * LEAP);
      if (size < LEAP ** 2 && distance(far, leap) < HOLE / 2) {
        this.skip(a, b, HOLE, box.isUnbounded);
        return;
      }
      if (!evaluator.isNoise(leap)) {
        share = a.t === 0 ? LEAP : 1 - LEAP;
        middle = leap;
      }
    }
    middle ??= this.unlessNoise(evaluator.between(a, b), isUnbroken);
    if (middle.t > a.t && middle.t < b.t) {
      const gap = distance(a, b);
      this.byIntervals(a, middle, size * share, gap);
      this.byIntervals(middle, b, size * (1 - share), gap);
    } else if (isUnbroken && exists(a) && exists(b)) {
      this.pen.line(a, b);
    } else {
      this.skip(a, b, HOLE, box.isUnbounded);
    }
  }

  private unlessNoise(sample: Sample, isUnbroken: boolean): Sample {
    if (isUnbroken || !exists(sample) || !this.evaluator.isNoise(sample)) return sample;
    return { ...sample, x: NaN, y: NaN, isNoise: true };
  }

  private bySamples(a: Sample, b: Sample, size: number, wider?: Stencil): void {
    const { evaluator, pen } = this;
    if (this.plainSamples !== undefined) {
      this.wasCutShort = true;
      return this.drawPlainly(a, b, size * this.plainSamples);
    }
    const stencil = size > 2 ? undefined : takeStencil(evaluator, a, b);
    const middle = stencil?.quarters[2] ?? evaluator.between(a, b);
    if (stencil) {
      if (looksSmooth(stencil, wider)) return drawSmooth(this, stencil.quarters);
      const samples = [...stencil.quarters, stencil.odd].filter(exists);
      const found = samples.length;
      const hull = rectAround(samples);
      const isClose = size <= 1 / COLUMN_PARTS;
      if (found === 0) return pen.lift();
      if (isClose && found === STENCIL_SIZE && !overlaps(hull, evaluator.screen.near)) {
        return this.passOver(a, b, true);
      }
      // The curve has come to rest beside an edge or a hole. Any closer, and rounding may take over.
      const hasSettled = found >= 3 && Math.max(widthOf(hull), heightOf(hull)) < HOLE / 4;
      if (found < STENCIL_SIZE && hasSettled) return this.skip(a, b, 2 * HOLE, false);
      if (size <= 1 && evaluator.curve.isGraph && !this.isInColumn) {
        return this.followColumn(a, b, size, false);
      }
      if (size <= 1 && this.isSpent()) return this.giveUp(a, b, isThin(hull));
    }
    if (!(middle.t > a.t && middle.t < b.t)) return this.skip(a, b, HOLE, true);
    // Halving towards zero could go on for a thousand steps.
    if (size < LEAP ** 4) return this.skip(a, b, HOLE, true);
    this.bySamples(a, middle, size / 2, stencil);
    this.bySamples(middle, b, size / 2, stencil);
  }

  /** Tries the ways of drawing one doubtful column of a graph, the most exact first. */
  private followColumn(a: Sample, b: Sample, size: number, hasIntervals: boolean): void {
    const { evaluator } = this;
    if (!this.isSpent()) {
      const mayBreak = (p: Sample, q: Sample): boolean =>
        (evaluator.enclose(p, q)?.grade ?? GENTLE) < CONTINUOUS;
      if (hasIntervals && !isCrowded(evaluator, a, b, mayBreak)) {
        if (this.attempt(COLUMN_WORK.intervals, () => this.byIntervals(a, b, size, NaN))) return;
      }
      const isRough = (p: Sample, q: Sample): boolean =>
        takeStencil(evaluator, p, q).roughness > THIN;
      if (!isCrowded(evaluator, a, b, isRough)) {
        if (this.attempt(COLUMN_WORK.samples, () => this.bySamples(a, b, size))) return;
      }
    }
    const samples = drawCrowdedColumn(evaluator, this.pen, a, b, this.searchSamples);
    if (overhang(rectAround(samples), evaluator.screen.near) > 0) this.suspects.push([a.t, b.t]);
    const hasPoles = hasIntervals ? evaluator.enclose(a, b)?.isUnbounded : hasOutliers(samples);
    if (hasPoles) this.denseSpans.push([a.t, b.t]);
  }

  /** Follows a column with so much work. If that is not enough, it takes back what it drew. */
  private attempt(work: number, follow: () => void): boolean {
    const { workLimit, wasCutShort } = this;
    const undo = this.pen.checkpoint();
    const suspects = this.suspects.length;
    this.workLimit = this.evaluator.work + work;
    this.wasCutShort = false;
    this.isInColumn = true;
    follow();
    const isDone = !this.wasCutShort;
    if (!isDone) {
      undo();
      this.suspects.length = suspects;
    }
    this.isInColumn = false;
    this.workLimit = workLimit;
    this.wasCutShort = wasCutShort;
    return isDone;
  }

  private drawEnvelope(a: Sample, b: Sample, box: Box, size: number): void {
    const { evaluator } = this;
    const isSpent = this.isSpent();
    // The slivers beside a break are many, and each is nearly monotone.
    const splits = isSpent ? 2 : clamp(3 * size * this.searchSamples, 8, this.searchSamples);
    let isAllNoise: boolean | undefined;
    const samples = findEnvelope(evaluator, [a, b], box, splits, (sample) => {
      if (!evaluator.isNoise(sample)) return true;
      isAllNoise ??= evaluator.isNoise(a) && evaluator.isNoise(b);
      return isAllNoise;
    });
    if (isAllNoise && size > 1 / 4) this.noisyStretches++;
    if (isSpent && samples.length > 2) this.wasCutShort = true;
    this.pen.through(samples);
  }

  private drawPlainly(a: Sample, b: Sample, wanted: number): void {
    const count = Math.ceil(wanted);
    let last = a;
    for (let i = 1; i <= count; i++) {
      const next = i === count ? b : this.evaluator.between(a, b, i / count);
      if (exists(last) && exists(next)) this.pen.line(last, next);
      last = next;
    }
  }

  /** A chord out of sight keeps a fill whole. */
  private passOver(a: Sample, b: Sample, isSuspect: boolean): void {
    // An end that lies exactly on a pole may be infinite on the other side.
    const isHidden = !overlaps(rectAround([a, b]), this.evaluator.screen.near);
    if (exists(a) && exists(b) && isHidden) this.pen.line(a, b);
    if (isSuspect) this.suspects.push([a.t, b.t]);
  }

  private skip(a: Sample, b: Sample, closable: number, isSuspect: boolean): void {
    this.pen.skip(closable);
    this.breaks.push([a.t, b.t]);
    if (isSuspect) this.suspects.push([a.t, b.t]);
  }

  private giveUp(a: Sample, b: Sample, canJoin: boolean): void {
    this.wasCutShort = true;
    if (canJoin && exists(a) && exists(b)) this.pen.line(a, b);
  }
}

/** Across a jump the ends stay as far apart however close their parameters come. */
function isJump(a: Sample, b: Sample, box: Box, size: number, lastGap: number): boolean {
  if (size > 1 / 64 || box.grade >= CONTINUOUS || box.isUnbounded) return false;
  const gap = distance(a, b);
  return (
    gap > LEAST_JUMP &&
    Math.abs(gap - lastGap) <= 1e-3 * gap &&
    overhang(box, rectAround([a, b])) <= THIN
  );
}
