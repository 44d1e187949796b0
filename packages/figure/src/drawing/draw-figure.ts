// The top of the pipeline: from panels and options to a Scene.
import {
  type Camera,
  group,
  grow,
  heightOf,
  NOWHERE,
  type Placed,
  rect,
  type Rect,
  rectItems,
  type Scene,
  type SceneItem,
  shift,
  spokenText,
  union,
  widthOf,
} from "@claryplot/core";
import type { Arrangement } from "../layout/arrangements.ts";
import { extrasPart } from "../layout/extras-part.ts";
import { marginsOf, placeIn } from "../layout/margins.ts";
import { labelOf } from "../layout/panel-context.ts";
import {
  type Arranged,
  type Panel,
  type PanelLayout,
  type PanelSpec,
  type PanelView,
  themeOf,
} from "../layout/panel.ts";
import { EDGE, TITLE_SIZE } from "../layout/titles.ts";
import type { ParameterTable } from "../options/params.ts";
import type { Settings } from "../options/settings.ts";
import type { PanelEdits } from "../recipes/hit.ts";
import { darkColorsOf } from "../style/theme.ts";
import { type Host, Pass } from "./pass.ts";
import { checkMargin, roomyHeight, type Size, wantedSize } from "./size.ts";

/** All that is to be drawn. */
export interface Sheet {
  readonly settings: Settings;
  readonly panels: readonly PanelSpec[];
  readonly description: string;
  /** Shares the room among the panels. Without it, there is one panel, which has it all. */
  readonly arrange?: Arrangement;
  /** How it is laid out in a page that is too narrow for its grid, if this size is. */
  readonly narrowed?: (size: Size) => { arrange: Arrangement; height: number } | undefined;
  /** Parameters that are not those of any panel, such as the ones that `interact` builds from. */
  readonly params?: ParameterTable;
}

/** How a live figure differs from a still one. */
export interface Viewing {
  /** The width of its container, in CSS pixels. */
  readonly availableWidth?: number;
  /** One for each panel. */
  readonly panels?: readonly PanelView[];
  /** One for each panel. They outlast changes of window and size. */
  readonly edits?: readonly (PanelEdits | undefined)[];
  /** One for each panel in space that has been turned. They outlast changes of window and size too. */
  readonly cameras?: readonly (Camera | undefined)[];
  /** The size to keep, whatever the windows. */
  readonly size?: Size;
}

export interface Drawing {
  readonly scene: Scene;
  /** Without its caption. */
  readonly size: Size;
  readonly panels: readonly PanelLayout[];
  readonly warnings: readonly string[];
  /** The scene is complete only if this is empty. Otherwise draw again when these have settled. */
  readonly pending: readonly Promise<unknown>[];
  /** Once these have settled, there is a coarse picture worth drawing meanwhile. */
  readonly previews: readonly Promise<void>[];
  /** Whether plots were left out for lack of time. */
  readonly isCutShort: boolean;
}

const DEFAULT_DPI = 100;

export function drawFigure(sheet: Sheet, host: Host, viewing: Viewing = {}): Drawing {
  const pass = new Pass(host);
  const { settings } = sheet;
  const isSized = settings.width !== undefined || settings.height !== undefined;
  const zoom = isSized ? 1 : (settings.dpi ?? DEFAULT_DPI) / DEFAULT_DPI;
  const usual = wantedSize(settings, (viewing.availableWidth ?? NaN) / zoom);
  const narrow =
    viewing.availableWidth && !isSized && !settings.figsize ? sheet.narrowed?.(usual) : undefined;
  if (narrow) sheet = { ...sheet, arrange: narrow.arrange };
  const wanted = viewing.size ?? { ...usual, height: narrow?.height ?? usual.height };
  checkMargin(settings, wanted);
  const panels = sheet.panels.map((spec, i) =>
    spec.open(
      spec,
      pass,
      { ...viewing.panels?.[i], camera: viewing.cameras?.[i] },
      viewing.edits?.[i],
    ),
  );

  const { background } = themeOf(settings, pass);

  for (;;) {
    const isFree = !viewing.size && !sheet.arrange;
    const whole = rect(0, 0, wanted.width, isFree ? roomyHeight(panels[0], wanted) : wanted.height);
    const heading = sheet.arrange ? headingOf(settings, pass, whole) : undefined;
    const room = heading ? { ...whole, top: heading.extent.bottom } : whole;
    const placements = placePanels(sheet, panels, room);
    const drawn = (): Rect =>
      placements
        .map((placement, i) => panels[i].measure(placement))
        .reduce(union, heading?.extent ?? NOWHERE);
    const page = viewing.size
      ? whole
      : trimmed(sheet, panels, whole, drawn, viewing.availableWidth !== undefined);
    const painted = placements.map(({ box, area, ...role }, i) => {
      const moved = {
        box: shift(box, -page.left, -page.top),
        area: shift(area, -page.left, -page.top),
      };
      return panels[i].paint({ ...moved, ...role }, background);
    });
    // A legend moves outside its axes at most once, so this ends.
    if (!painted.every((panel) => panel !== undefined)) continue;

    host.cache.sweep();
    const size = { width: widthOf(page), height: heightOf(page) };
    const items: SceneItem[] = [
      ...rectItems(rect(0, 0, size.width, size.height), {
        fill: (!settings.transparent && background) || undefined,
      }),
      ...painted.map((panel): SceneItem => ({ type: "group", part: "panel", items: panel.items })),
      ...group(
        "title",
        (heading && headingOf(settings, pass, shift(whole, -page.left, -page.top)))?.items ?? [],
      ),
    ];
    const caption = settings.caption
      ? pass.load(extrasPart)?.captionOf(settings, pass, size)
      : undefined;
    items.push(...(caption?.items ?? []));
    const scene = {
      width: size.width,
      height: caption?.extent.bottom ?? size.height,
      zoom,
      darkColors: background || host.isPageDark ? undefined : darkColorsOf(settings.stylesheet),
      title: spokenText(settings.alt ?? settings.title ?? ""),
      description: [sheet.description, ...painted.flatMap(({ layout }) => labelsOf(layout))].join(
        "\n",
      ),
      items,
    };
    return {
      scene,
      size,
      panels: painted.map(({ layout }) => layout),
      warnings: [...new Set(pass.warnings)],
      pending: pass.pending,
      previews: pass.previews,
      isCutShort: pass.nextSlice !== undefined,
    };
  }
}

/** The words that a reader who cannot see the figure would otherwise miss. */
function labelsOf({ settings: { axesLabels }, switches, camera }: PanelLayout): string[] {
  const axes = (axesLabels ?? []).flatMap((label, i) =>
    label
      ? [`The ${camera ? "xyz"[i] : ["horizontal", "vertical"][i]} axis is ${spokenText(label)}.`]
      : [],
  );
  const entries = switches.map(({ label }) => spokenText(label));
  return entries.length > 0 ? [...axes, `Legend: ${entries.join("; ")}.`] : axes;
}

/** Draws until nothing is left out. */
export async function drawCompletely(
  sheet: Sheet,
  host: Host,
  viewing?: Viewing,
): Promise<Drawing> {
  try {
    for (;;) {
      const drawing = drawFigure(sheet, host, viewing);
      if (drawing.pending.length === 0) return drawing;
      await Promise.all(drawing.pending);
    }
  } finally {
    host.cache.clear();
  }
}

export function reportWarnings({ onWarning }: Settings, warnings: Iterable<string>): void {
  for (const warning of warnings) {
    if (onWarning) onWarning(warning);
    else console.warn(`claryplot: ${warning}`);
  }
}

// The one thing that core asks of its surroundings, and every JavaScript runtime has it.
declare const console: { warn(message: string): void };

function headingOf(settings: Settings, pass: Pass, whole: Rect): Placed | undefined {
  if (!settings.title) return undefined;
  const lettering = { settings, pass, theme: themeOf(settings, pass) };
  const label = labelOf(lettering, settings.title, {
    factor: 1.1 * TITLE_SIZE,
    maxWidth: widthOf(whole) - 2 * EDGE,
  });
  return label.place({ x: (whole.left + whole.right) / 2, y: whole.top + EDGE }, { x: 0.5, y: 0 });
}

export function placePanels(sheet: Sheet, panels: readonly Panel[], room: Rect): Arranged[] {
  const usual = sheet.arrange?.(panels, room);
  return panels.map((panel, i) => {
    if (!panel.held) return usual?.[i] ?? placeIn(panel, room);

    // The panel's own box may have been trimmed away in part.
    const { left, top, right, bottom } = panel.held.box;
    const box = rect(
      Math.max(left, 0),
      Math.max(top, 0),
      Math.min(right, room.right),
      Math.min(bottom, room.bottom),
    );
    return { ...usual?.[i], ...placeIn(panel, box, marginsOf({ box, area: panel.held.area })) };
  });
}

/** The page, cut down to the drawing where a fixed shape leaves it bare, and grown where labels need it. */
function trimmed(
  sheet: Sheet,
  panels: readonly Panel[],
  whole: Rect,
  drawn: () => Rect,
  isLive: boolean,
): Rect {
  const { width, height, figsize, figTight = true, margin } = sheet.settings;
  const keepsWidth = width !== undefined || (isLive && !figsize);
  if (!figTight || panels.length === 0 || (keepsWidth && height !== undefined)) return whole;
  const hasFixedShape = panels.some((panel) => panel.shape !== undefined);
  if (margin !== undefined && (!hasFixedShape || sheet.arrange)) return whole;
  const [only] = panels;
  const ink =
    margin === undefined ? grow(drawn(), EDGE - 0.02) : grow(placeIn(only, whole).area, margin);
  const page = hasFixedShape ? ink : union(ink, whole);
  const [left, right] =
    keepsWidth || (isLive && widthOf(page) > widthOf(whole))
      ? [0, whole.right]
      : [Math.floor(page.left), Math.ceil(page.right)];
  const [top, bottom] =
    height === undefined ? [Math.floor(page.top), Math.ceil(page.bottom)] : [0, height];
  return rect(left, top, right, bottom);
}
