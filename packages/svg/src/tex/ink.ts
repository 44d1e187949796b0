import { PathBuilder, type TexFallback, type TexOutline } from "@claryplot/core";
import {
  type Contour,
  isClockwise,
  mapContour,
  type Point,
  type Rectangle,
  rectangleContour,
  reverseContour,
} from "./contour.ts";

/** A CSS colour, or undefined for the label's own. */
export type Color = string | undefined;

/** The reader's font is unknown, so these leave room for ideographs and accented capitals. */
const FALLBACK_ASCENT = 0.92;
const FALLBACK_DESCENT = 0.24;

/** The colour that KaTeX gives to phantoms. */
const INVISIBLE = "transparent";

/**
 * Collects what a formula draws. Shapes of one colour share an outline, and all run clockwise in
 * it, because under the nonzero rule shapes of opposite winding cancel where they overlap.
 */
export class Ink {
  ascent = 0;
  descent = 0;
  /** The greatest distance from the origin, along either axis. */
  reach = 0;
  readonly fallbacks: TexFallback[] = [];
  private readonly layers: { builder: PathBuilder; color: Color }[] = [];
  private readonly sharedLayers = new Map<Color, PathBuilder>();
  /** What is painted at x lands at `offset + direction * x`. */
  private mirror = { direction: 1, offset: 0 };

  /** Fills contours whose outer ones are known to run clockwise, as those of glyphs do. */
  fillClockwise(contours: readonly Contour[], color: Color): void {
    if (color === INVISIBLE || contours.length === 0) return;
    const builder = this.sharedLayers.get(color) ?? this.addLayer(color);
    this.sharedLayers.set(color, builder);
    this.trace(contours, builder);
  }

  /** Fills contours of any winding. A shape that mixes both gets an outline to itself. */
  fill(contours: readonly Contour[], color: Color): void {
    if (contours.every(isClockwise)) {
      this.fillClockwise(contours, color);
    } else if (!contours.some(isClockwise)) {
      this.fillClockwise(contours.map(reverseContour), color);
    } else if (color !== INVISIBLE) {
      this.trace(contours, this.addLayer(color));
    }
  }

  fillRectangle(rectangle: Rectangle, color: Color): void {
    if (rectangle.width <= 0 || rectangle.height <= 0) return;
    this.fillClockwise([rectangleContour(rectangle)], color);
  }

  /** What follows must lie on top of a background, so it cannot join the outlines before it. */
  fillBackground(rectangle: Rectangle, color: string): void {
    this.sharedLayers.clear();
    this.fillRectangle(rectangle, color);
  }

  /** Text cannot be reflected, so in a mirror it only moves. */
  write(fallback: TexFallback, width: number): void {
    if (fallback.color === INVISIBLE) return;
    const [start] = this.land([fallback.x, fallback.y - FALLBACK_ASCENT * fallback.size]);
    const [end] = this.land([fallback.x + width, fallback.y + FALLBACK_DESCENT * fallback.size]);
    this.fallbacks.push({ ...fallback, x: Math.min(start, end) });
  }

  /** Reflects what `paint` draws in the vertical line at `axis`. */
  mirrored(axis: number, paint: () => void): void {
    const outer = this.mirror;
    const offset = outer.offset + 2 * axis * outer.direction;
    this.mirror = { direction: -outer.direction, offset };
    paint();
    this.mirror = outer;
  }

  outlines(): TexOutline[] {
    return this.layers.map(({ builder, color }) => {
      const path = builder.build();
      return color === undefined ? { path } : { path, color };
    });
  }

  private addLayer(color: Color): PathBuilder {
    const builder = new PathBuilder();
    this.layers.push({ builder, color });
    return builder;
  }

  /** Where a point ends up. The extents grow to hold it. */
  private land([x, y]: Point): Point {
    const landedX = this.mirror.offset + this.mirror.direction * x;
    this.ascent = Math.max(this.ascent, -y);
    this.descent = Math.max(this.descent, y);
    this.reach = Math.max(this.reach, Math.abs(landedX), Math.abs(y));
    return [landedX, y];
  }

  private trace(contours: readonly Contour[], builder: PathBuilder): void {
    for (const contour of contours) {
      const landed = mapContour(contour, (point) => this.land(point));
      const curves = this.mirror.direction < 0 ? reverseContour(landed) : landed;
      builder.moveTo(...curves[0][0]);
      for (const curve of curves) {
        if (curve.length === 2) builder.lineTo(...curve[1]);
        else if (curve.length === 3) builder.quadraticTo(...curve[1], ...curve[2]);
        else builder.cubicTo(...curve[1], ...curve[2], ...curve[3]);
      }
      builder.close();
    }
  }
}
