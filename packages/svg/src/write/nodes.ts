// A Scene as a tree of SVG elements. The string and the live figure are both made from this tree.
import {
  type FontFamily,
  type GroupItem,
  heightOf,
  type ImageItem,
  type MarkersItem,
  type Paint,
  type PathItem,
  type Rect,
  type Rgba,
  type Scene,
  type SceneItem,
  type Stroke,
  SUPERSCRIPT,
  type TextItem,
  toHex,
  widthOf,
} from "@claryplot/core";
import { bandsOf } from "./bands.ts";
import { pathData, short } from "./path-data.ts";
import { glyphsOf, hasMuchTex, idOf } from "./repeats.ts";
import { strokeOutline } from "./stroke-outline.ts";
import { isBusy, isDense, isSplittable, piecesOf } from "./strokes.ts";

type Attributes = Readonly<Record<string, string | undefined>>;

export interface SvgNode {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (SvgNode | string)[];
  /** One for each child, if the scene gives them. */
  readonly keys?: readonly string[];
}

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** The named faces have the widths that layout measures with. resvg gives up on a list that starts with Helvetica. */
export const FONT_STACKS: Readonly<Record<FontFamily, string>> = {
  "sans-serif": "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif",
  serif: "'Times New Roman', 'Liberation Serif', Tinos, Times, serif",
  monospace: "'Courier New', 'Liberation Mono', Courier, monospace",
  cursive: "cursive",
  fantasy: "fantasy",
};

function node(tag: string, attributes: Attributes, children: SvgNode["children"] = []): SvgNode {
  return { tag, attributes, children };
}

/** What a live figure keeps from one drawing to the next. */
export interface LiveNodes {
  /** Starts each of its ids. */
  readonly prefix: string;
  /** An item that is drawn again gets the node that it had, which the join then skips. */
  readonly known: WeakMap<SceneItem, SvgNode>;
}

/** A live figure has no <title>, which would be a tooltip. */
export function sceneToNodes(scene: Scene, live?: LiveNodes): SvgNode {
  const writer = new NodeWriter(live, live !== undefined && isBusy(scene.items));
  writer.sharesGlyphs = !live && hasMuchTex(scene.items);
  const content = scene.items.map((item) => writer.write(item));
  const id = live && `${live.prefix}-description`;
  const attributes = {
    width: short(scene.width * scene.zoom),
    height: short(scene.height * scene.zoom),
    viewBox: `0 0 ${short(scene.width)} ${short(scene.height)}`,
    role: "img",
    "aria-label": scene.title || scene.description.split("\n")[0] || "Figure",
    "aria-describedby": id,
    "font-family": FONT_STACKS["sans-serif"],
  };
  return node("svg", attributes, [
    ...(scene.title && !live ? [node("title", {}, [scene.title])] : []),
    node("desc", { id }, [scene.description]),
    node("defs", {}, [...writer.definitions.values()]),
    ...content,
  ]);
}

/** Items that need no clip, as one group. */
export function itemsToNode(part: string, items: readonly SceneItem[]): SvgNode {
  return new NodeWriter().write({ type: "group", part, items });
}

class NodeWriter {
  /** Clips and glyphs. */
  readonly definitions = new Map<string, SvgNode>();
  sharesGlyphs = false;
  private readonly live: LiveNodes | undefined;

  private readonly splitsStrokes: boolean;

  constructor(live?: LiveNodes, splitsStrokes = false) {
    this.splitsStrokes = splitsStrokes;
    this.live = live;
  }

  write(item: SceneItem): SvgNode {
    if (item.type === "group") return this.groupNode(item);
    const known = this.live?.known.get(item);
    // A stroke may have been written whole before the figure grew busy.
    const isStale =
      this.splitsStrokes && known?.tag === "path" && item.type === "path" && isSplittable(item);
    const leaf = known && !isStale ? known : this.leafNode(item);
    this.live?.known.set(item, leaf);
    return leaf;
  }

  private leafNode(item: Exclude<SceneItem, GroupItem>): SvgNode {
    switch (item.type) {
      case "path":
        if (this.live && item.stroke && isSplittable(item) && (this.splitsStrokes || isDense(item)))
          return piecesNode(item, item.stroke);
        return node("path", { d: pathData(item.path), ...paintAttributes(item) });
      case "markers":
        return markersNode(item);
      case "text":
        return textNode(item);
      case "image":
        // Browsers know only the first of these, and other renderers only the second.
        return imageNode(item, this.live ? "pixelated" : "optimizeSpeed");
    }
  }

  private groupNode({ items, keys, clip, transform, opacity, part, label }: GroupItem): SvgNode {
    const isShared = part === "tex" && this.sharesGlyphs;
    let content = {
      children: items.map((item) =>
        isShared && item.type === "path" ? this.glyphsNode(item) : this.write(item),
      ),
      keys,
    };
    // A gesture moves the inner group of the data, while the clip on the outer one stays.
    if (transform || (part === "data" && this.live)) {
      const matrix = transform?.map((value) => Number(value.toFixed(5)));
      const attributes = { transform: matrix && `matrix(${matrix.join(" ")})` };
      content = { children: [{ tag: "g", attributes, ...content }], keys: undefined };
    }
    const attributes = {
      "data-part": part,
      role: label ? "img" : undefined,
      "aria-label": label,
      "clip-path": clip && this.clipTo(clip),
      opacity: opacity?.toString(),
    };
    return { tag: "g", attributes, ...content };
  }

  private glyphsNode(item: PathItem): SvgNode {
    const uses = glyphsOf(item.path).map((glyph) => {
      const [x, y] = glyph.coords;
      const d = pathData(glyph, -x, -y);
      const { id } = (this.definitions.get(d) ?? node("path", { id: idOf(d), d })).attributes;
      this.definitions.set(d, node("path", { id, d }));
      return node("use", { href: `#${id}`, x: short(x), y: short(y) });
    });
    return node("g", paintAttributes(item), uses);
  }

  /** The id spells out the rectangle, so two figures in one page can share an id only harmlessly. */
  private clipTo(box: Rect): string {
    const [x, y, width, height] = [box.left, box.top, widthOf(box), heightOf(box)].map(short);
    const id = [this.live?.prefix ?? "claryplot", x, y, width, height]
      .join("-")
      .replaceAll(".", "_");
    this.definitions.set(id, node("clipPath", { id }, [node("rect", { x, y, width, height })]));
    return `url(#${id})`;
  }
}

function colorAttributes(role: "fill" | "stroke", color: Rgba): Attributes {
  const opacity = color.a < 1 ? String(Number(color.a.toFixed(3))) : undefined;
  return { [role]: toHex(color), [`${role}-opacity`]: opacity };
}

function paintAttributes({ fill, stroke }: Paint): Attributes {
  const inside = fill ? colorAttributes("fill", fill) : { fill: "none" };
  if (!stroke) return inside;
  return Object.assign(inside, colorAttributes("stroke", stroke.color), {
    "stroke-width": String(Number(stroke.width.toPrecision(3))),
    "stroke-linecap": stroke.cap,
    "stroke-linejoin": stroke.join ?? "round",
    "stroke-dasharray": stroke.dash?.map(short).join(" "),
  });
}

function piecesNode(item: PathItem, { color, width }: Stroke): SvgNode {
  const { bands, rest = item.path } = isDense(item) ? bandsOf(item.path, width) : {};
  const ink = toHex(color);
  const pieces = piecesOf(rest).map((piece) =>
    node("path", { d: pathData(strokeOutline(piece, width)) }),
  );
  const fills = bands?.verbs
    ? [node("path", { d: pathData(bands), fill: ink, stroke: "none" })]
    : [];
  // The stroke paints nothing, but a page can still find a curve by its colour.
  return node("g", { fill: ink, stroke: ink, "stroke-width": "0" }, [...fills, ...pieces]);
}

function markersNode(item: MarkersItem): SvgNode {
  const { shape, radius, points, fill, stroke } = item;
  const outlines: string[] = [];
  for (let i = 0; i < points.length; i += 2) {
    const [x, y] = [points[i], points[i + 1]];
    outlines.push(radius === undefined ? pathData(shape, x, y) : circleData(x, y, radius));
  }
  // One path will do unless overlapping markers should show through, or cover each other's edges.
  const colors = [fill, stroke?.color].filter((color) => color !== undefined);
  const isFlat = colors.every((color) => color.a === 1 && toHex(color) === toHex(colors[0]));
  if (isFlat) return node("path", { d: [...new Set(outlines)].join(""), ...paintAttributes(item) });
  return node(
    "g",
    paintAttributes(item),
    outlines.map((d) => node("path", { d })),
  );
}

function imageNode({ box, png, isCrisp }: ImageItem, crispRendering: string): SvgNode {
  return node("image", {
    x: short(box.left),
    y: short(box.top),
    width: short(widthOf(box)),
    height: short(heightOf(box)),
    preserveAspectRatio: "none",
    "image-rendering": isCrisp ? crispRendering : undefined,
    href: png,
  });
}

function circleData(x: number, y: number, radius: number): string {
  const r = short(radius);
  const across = short(2 * Number(r));
  return `M${short(x - radius)} ${short(y)}a${r} ${r} 0 0 0 ${across} 0a${r} ${r} 0 0 0-${across} 0Z`;
}

function textNode({ text, superscript, x, y, anchor, font, color }: TextItem): SvgNode {
  const unless = (value: string, usual: string): string | undefined =>
    value === usual ? undefined : value;
  const attributes = {
    x: short(x),
    y: short(y),
    "text-anchor": unless(anchor, "start"),
    "font-size": short(font.size),
    "font-family": unless(FONT_STACKS[font.family], FONT_STACKS["sans-serif"]),
    "font-weight": unless(
      String(100 * Math.min(9, Math.max(1, Math.round(font.weight / 100)))),
      "400",
    ),
    "font-style": unless(font.style, "normal"),
    "font-variant": unless(font.variant, "normal"),
    ...colorAttributes("fill", color),
  };
  // SVG would run several spaces into one.
  const spaced = text.replace(/ (?= )/g, "\u00a0");
  if (superscript === undefined) return node("text", attributes, [spaced]);
  const raised = {
    dy: short(-SUPERSCRIPT.rise * font.size),
    "font-size": short(SUPERSCRIPT.size * font.size),
  };
  return node("text", attributes, [spaced, node("tspan", raised, [superscript])]);
}
