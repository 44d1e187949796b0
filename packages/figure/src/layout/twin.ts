// The second y axis. Its window follows the first's, keeping the shares of their home windows.
import {
  AxisScale,
  type Bounds,
  clamp,
  type Extent,
  group,
  heightOf,
  type Placed,
  union,
} from "@claryplot/core";
import { layOutAxes } from "../axes/axes.ts";
import { LARGEST, SMALLEST } from "../axes/axis.ts";
import { loadedAxes } from "../axes/loaded-axes.ts";
import { homeWindow } from "../axes/window.ts";
import { Pass } from "../drawing/pass.ts";
import { axesOf, type Settings } from "../options/settings.ts";
import { filterKeys, type RawOptions } from "../options/table.ts";
import type { Primitive } from "../recipes/primitive.ts";
import { fontOf, type PanelContext } from "./panel-context.ts";
import type { PanelSpec } from "./panel.ts";
import { axisLabel } from "./titles.ts";

/** The x options of a panel, with the y options of its twin. */
function twinSettings(primitives: readonly Primitive[], settings: Settings): Settings | undefined {
  const own = primitives.reduce<Settings | undefined>(
    (all, { twin }) => (twin ? { ...all, ...twin } : all),
    undefined,
  );
  if (!own) return undefined;
  const kept = filterKeys(settings, (name) =>
    /^(stylesheet|fontsize|typeset|xm(in|ax)|xContent|axesLabelsSize|minorTicks|margin|transparent)$/.test(
      name,
    ),
  );
  return { ...kept, ...own, axes: [false, true] };
}

/** What the second axis shows when the first is at its home. */
export function twinHome(
  primitives: readonly Primitive[],
  settings: Settings,
  pass: Pass,
): Bounds | undefined {
  const own = twinSettings(primitives, settings);
  const twins = primitives
    .filter(({ twin }) => twin)
    .map((primitive) =>
      pass.remember(primitive, "alone", () => ({ ...primitive, twin: undefined })),
    );
  return own && homeWindow(twins, own, pass);
}

function twinExtent(
  spec: Omit<PanelSpec, "open">,
  window: Bounds,
  pass: Pass,
): { extent: Extent; own: Settings } | undefined {
  const { primitives, settings } = spec;
  const own = twinSettings(primitives, settings);
  const second = own && (spec.twinHome ?? twinHome(primitives, settings, pass));
  if (!own || !second) return undefined;
  const first = spec.home ?? homeWindow(primitives, settings, pass);
  const [from, to] = [settings, own].map((one) => axesOf(one).y.mapping);
  const isOpposite = Boolean(settings.flipY) !== Boolean(own.flipY);
  const ends = [window.ymin, window.ymax].map((end) => {
    const share = from.distance(first.ymin, end) / from.distance(first.ymin, first.ymax);
    return clamp(
      to.between(second.ymin, second.ymax, isOpposite ? 1 - share : share),
      Math.max(-LARGEST, to.floor + SMALLEST),
      LARGEST,
    );
  });
  return { extent: [Math.min(...ends), Math.max(...ends)], own };
}

/** The options that give the second axis what it shows beside a window of the first. */
export function twinEnds(
  primitives: readonly Primitive[],
  settings: Settings,
  window: Bounds,
): RawOptions | undefined {
  const { extent } = twinExtent({ primitives, settings }, window, new Pass()) ?? {};
  return extent && { ymin: extent[0], ymax: extent[1], axesPad: 0 };
}

/** Returns what gives the second axis's context from the first's. */
export function openTwin(
  spec: PanelSpec,
  window: Bounds,
  pass: Pass,
): ((context: PanelContext) => PanelContext) | undefined {
  const { extent, own: settings } = twinExtent(spec, window, pass) ?? {};
  if (!extent || !settings) return undefined;
  const { y: axis } = loadedAxes(settings, pass);
  return (context) => {
    const { bottom, top } = context.area;
    const y = new AxisScale(
      ...extent,
      settings.flipY ? top : bottom,
      settings.flipY ? bottom : top,
      axis.mapping,
    );
    return { ...context, settings, y, axes: { x: context.axes.x, y: axis }, isTwin: true };
  };
}

/** The second axis, with its name. */
export function drawTwinAxis(context: PanelContext): Placed {
  const { lines, labels, extent } = layOutAxes(context);
  const text = context.settings.axesLabels?.[1];
  const label = text ? axisLabel(context, text, heightOf(context.area), false) : undefined;
  const isOneLetter = label && label.width < label.fontSize;
  const name = label?.place(
    {
      x: extent.right + 0.45 * fontOf(context).size,
      y: (context.area.top + context.area.bottom) / 2,
    },
    { x: 0, y: 0.5 },
    isOneLetter ? 0 : 90,
  );
  const items = [...lines, ...labels, ...group("y-label", name?.items ?? [])];
  return { items: group("twin-axis", items), extent: union(extent, name?.extent ?? extent) };
}
