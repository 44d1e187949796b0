/** The most work for one outline, in multiples of a sine's time: a few seconds. */
const MOST_WORK = 80_000_000;
const SLICE_MILLISECONDS = 3;
/** The clock is read after about this much work. */
const WORK_BETWEEN_LOOKS = 200;

/** Counts work. The count decides what is drawn; the clock only decides when to pause. */
export class Effort {
  work = 0;
  /** Whether some detail was given up. */
  isCapped = false;
  private nextLook = 0;
  private sliceStart = Date.now();
  private readonly allowance: number;

  /** For one of several outlines that share a picture. Together they get up to four times the work. */
  constructor(sharers = 1) {
    this.allowance = MOST_WORK * Math.min(1, 4 / sharers);
  }

  /** Whether less than this share of the allowance is spent. If not, the caller gives up detail. */
  allows(share: number): boolean {
    if (this.work < share * this.allowance) return true;
    this.isCapped = true;
    return false;
  }

  /** Called at each step of a loop, which yields if it is true. */
  isPauseDue(steps = 1): boolean {
    this.work += steps;
    if (this.work < this.nextLook) return false;
    this.nextLook = this.work + WORK_BETWEEN_LOOKS;
    const now = Date.now();
    if (now - this.sliceStart < SLICE_MILLISECONDS) return false;
    this.sliceStart = now;
    return true;
  }
}
