import type { Ink } from "./ink.ts";

/** Something measured and ready to be drawn. Lengths are in ems of the whole formula. */
export interface Box {
  /** For a box that stretches, the least width. */
  readonly width: number;
  /** Whether it fills the stack that it is in, as a fraction's bar does. */
  readonly stretches?: boolean;
  /** Draws from (x, y), the left end of the baseline. `room` is the width to stretch to. */
  paint(ink: Ink, x: number, y: number, room: number): void;
}

export function sideBySide(boxes: readonly Box[]): Box {
  return {
    width: boxes.reduce((sum, box) => sum + box.width, 0),
    paint(ink, x, y, room) {
      let left = x;
      for (const box of boxes) {
        box.paint(ink, left, y, room);
        left += box.width;
      }
    },
  };
}
