// A scene's items as a PDF page's content, and the resources that it names.
import {
  grow,
  type GroupItem,
  hullOf,
  type ImageItem,
  type MarkersItem,
  type Paint,
  type SceneItem,
  type TextItem,
} from "@claryplot/core";
import type { Faces } from "../fonts/faces.ts";
import { setText } from "../fonts/set-text.ts";
import { Subsets } from "../fonts/subsets.ts";
import {
  decimal,
  decimals,
  imageMatrix,
  markerPlaces,
  matrixOperator,
  painted,
  paintOperators,
  pathOperators,
  reachOf,
  rectOperator,
  visiblePaint,
} from "../vector/operators.ts";
import { ALPHA, COLOR, isOpaque, packChannels, predictorOf, readPixels } from "../vector/pixels.ts";
import type { WriteContext } from "../writer.ts";
import { codeString, embedFont } from "./embed-font.ts";
import type { PdfFile } from "./file.ts";

/** A faded group needs a box, and any that holds the page will do. */
const EVERYWHERE = "-32000 -32000 32000 32000";

export class Content {
  private readonly subsets = new Subsets();
  /** The name of each pair of opacities. */
  private readonly opacities = new Map<string, string>();
  private readonly markers = new Map<string, string>();
  private readonly objects: string[] = [];
  private readonly groupResources: string[] = [];

  constructor(
    private readonly file: PdfFile,
    private readonly faces: Faces,
    private readonly context: WriteContext,
  ) {}

  async write(items: readonly SceneItem[]): Promise<string> {
    const parts: string[] = [];
    for (const item of items) {
      await this.context.pause();
      parts.push(`q ${item.type === "group" ? await this.group(item) : this.leaf(item)} Q`);
    }
    return parts.join("\n");
  }

  /** Call it last. Returns the page's resources. */
  finish(): string {
    const fonts = this.subsets.all.map(
      (subset) => `/F${subset.id} ${embedFont(this.file, subset)}`,
    );
    const states = [...this.opacities].map(([entries, name]) => `${name}<<${entries}>>`);
    const shared = `/Font<<${fonts.join("")}>>/ExtGState<<${states.join("")}>>`;
    // A group names only the objects made before it, since some readers take more for a loop.
    const named = this.objects.map((object, i) => `/X${i} ${object}`);
    const upTo = (end: number): string => `${shared}/XObject<<${named.slice(0, end).join("")}>>`;
    this.groupResources.forEach((reference, index) => this.file.fill(reference, upTo(index)));
    return this.file.dictionary(upTo(this.objects.length));
  }

  private leaf(item: Exclude<SceneItem, GroupItem>): string {
    if (item.type === "text") return this.text(item);
    if (item.type === "image") return this.image(item);
    const paint = visiblePaint(item);
    const drawing =
      item.type === "path" ? painted(pathOperators(item.path), paint) : this.markersAt(item, paint);
    return `${this.paint(paint)}\n${drawing}`;
  }

  private async group({ items, clip, transform, opacity = 1 }: GroupItem): Promise<string> {
    const clipping = clip ? `${rectOperator(clip)} W n\n` : "";
    const inside = `${transform ? matrixOperator(transform) : ""}\n${await this.write(items)}`;
    if (opacity === 1) return clipping + inside;
    const resources = this.file.reserve();
    this.groupResources[this.objects.length] = resources;
    const entries = `/Subtype/Form/BBox[${EVERYWHERE}]/Group<</S/Transparency/I true>>/Resources ${resources}`;
    return `${clipping}${this.opacity(opacity, opacity)}${this.use(this.file.stream(entries, inside))}`;
  }

  private use(object: string): string {
    return `/X${this.objects.push(object) - 1} Do`;
  }

  private opacity(fill: number, stroke: number): string {
    if (fill === 1 && stroke === 1) return "";
    const entries = `/ca ${decimal(fill, 3)}/CA ${decimal(stroke, 3)}`;
    const name = this.opacities.get(entries) ?? `/A${this.opacities.size}`;
    this.opacities.set(entries, name);
    return `${name} gs `;
  }

  private paint(paint: Paint): string {
    return this.opacity(paint.fill?.a ?? 1, paint.stroke?.color.a ?? 1) + paintOperators(paint);
  }

  /** The shape is stored once, and takes its colours from where it is used. */
  private markersAt(item: MarkersItem, paint: Paint): string {
    const { left, top, right, bottom } = grow(hullOf(item.shape), reachOf(paint.stroke) + 1);
    const entries = `/Subtype/Form/BBox[${decimals([left, top, right, bottom])}]/Resources<<>>`;
    const shape = painted(pathOperators(item.shape), paint);
    const draw = this.markers.get(entries + shape) ?? this.use(this.file.stream(entries, shape));
    this.markers.set(entries + shape, draw);
    return markerPlaces(item)
      .map((place) => `q 1 0 0 1 ${place} cm ${draw} Q`)
      .join("\n");
  }

  private text(item: TextItem): string {
    const runs = this.subsets.runsOf(setText(item, this.faces, this.context.warn));
    const shown = runs.map(
      ({ subset, codes, x, y, size }) =>
        `/F${subset.id} ${decimal(size, 3)} Tf 1 0 0 -1 ${decimals([x, y])} Tm ${codeString(codes)} Tj`,
    );
    return `${this.paint({ fill: item.color })} BT ${shown.join("\n")} ET`;
  }

  private image({ png, box, isCrisp }: ImageItem): string {
    const pixels = readPixels(png);
    const embed = (wanted: readonly number[], entries: string): string =>
      this.file.compressedStream(
        `/Subtype/Image/Width ${pixels.width}/Height ${pixels.height}/BitsPerComponent 8` +
          `/Interpolate ${!isCrisp}/DecodeParms${predictorOf(pixels, wanted)}${entries}`,
        packChannels(pixels, wanted),
      );
    const mask = isOpaque(pixels) ? "" : `/SMask ${embed(ALPHA, "/ColorSpace/DeviceGray")}`;
    return `${matrixOperator(imageMatrix(box))} ${this.use(embed(COLOR, `/ColorSpace/DeviceRGB${mask}`))}`;
  }
}
