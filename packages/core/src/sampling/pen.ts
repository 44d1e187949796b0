import { distance } from "../geometry/rect.ts";
import type { Sample } from "./curve.ts";

/** Points closer than this many pixels are one. */
const SAME_POINT = 0.05;

/** Collects the pieces of a curve as they are found, from the first parameter to the last. */
export class Pen {
  readonly pieces: Sample[][] = [];
  /** How wide the current gap may be and still be closed; negative once it is known to be real. */
  private closable = 0;

  line(from: Sample, to: Sample): void {
    let piece = this.pieces.at(-1);
    const last = piece?.at(-1);
    if (!piece || !last || (last !== from && !(distance(last, from) <= this.closable))) {
      piece = [from];
      this.pieces.push(piece);
    } else if (last !== from) {
      piece.push(from);
    }
    this.closable = 0;
    if (piece.length > 1 && distance(piece[piece.length - 2], to) < SAME_POINT) piece.pop();
    piece.push(to);
  }

  through(samples: readonly Sample[]): void {
    for (let i = 1; i < samples.length; i++) {
      if (samples[i] !== samples[i - 1]) this.line(samples[i - 1], samples[i]);
    }
  }

  /** Passes over a stretch that is a mere hole if the curve comes back within so many pixels. */
  skip(pixels: number): void {
    if (this.closable >= 0) this.closable = Math.max(this.closable, pixels);
  }

  /** Passes over a jump, or a stretch with no value. */
  lift(): void {
    this.closable = -1;
  }

  /** Returns a function that takes back all that is drawn from now on. */
  checkpoint(): () => void {
    const count = this.pieces.length;
    const piece = this.pieces.at(-1) ?? [];
    const tailStart = Math.max(0, piece.length - 2);
    const tail = piece.slice(tailStart);
    const { closable } = this;
    return () => {
      this.pieces.length = count;
      piece.length = tailStart;
      piece.push(...tail);
      this.closable = closable;
    };
  }
}
