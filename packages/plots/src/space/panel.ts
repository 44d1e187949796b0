// A panel in space. It is a plane panel with no axes, which shows one picture and lends its title, legend and colour bar.
import {
  type Bounds3d,
  boundsOf,
  boundsOfBox,
  type Box,
  boxAround,
  boxOfBounds,
  group,
  grow,
  heightOf,
  isInBox,
  keepsLines,
  movedItem,
  PlotError,
  projected,
} from "@claryplot/core";
import {
  axesOf,
  filterKeys,
  type Layer,
  mappingsOf,
  openPlanePanel,
  type PanelSpec,
  type PanelView,
  type Pass,
  type Primitive,
  type Settings,
  type Target,
  type Viewport,
  withLayout,
} from "@claryplot/figure";
import { spaceProbe } from "./probe.ts";
import { NOT_FLAT, type SpacePrimitive } from "./solid.ts";
import { isOnPage } from "./stage.ts";
import { EDGE_ROOM, Studio } from "./studio.ts";
import { spaceWindow, wantedEnds } from "./window.ts";

export { spaceWindow } from "./window.ts";

/** The options that the plane panel must not see. */
const OF_SPACE =
  /^([xyz](m(in|ax)|Content)|axes|axesLabels|axesArrows|frame|gridlines|ticks|tickFormatter|azimuth|elevation|projection|zoom|shared)$/;
/** The options that mean nothing in space. */
const OF_PLANE = [
  "flipX",
  "flipY",
  "minorTicks",
  "gridlinesstyle",
  "hgridlinesstyle",
  "vgridlinesstyle",
] as const;

function windowOf(spec: PanelSpec, pass: Pass, { window, held }: PanelView): Bounds3d {
  const home = { ...spaceWindow(spec, pass), ...spec.home };
  // A reader cannot pan to what a slider moves out of the box, so the box grows, and does not shrink.
  if (window || !held?.isHome || !held.camera || spec.settings.hasLiveEnds)
    return { ...home, ...window };
  return boundsOfBox(boxAround([home, { ...home, ...held.window }].map(boxOfBounds).flat(2)));
}

function hasOwnGrid({ gridlines }: Settings): boolean {
  return gridlines === "polar" || (gridlines?.some((lines) => lines && lines !== "major") ?? false);
}

function checkSettings(settings: Settings, pass: Pass): void {
  if (!keepsLines(mappingsOf(axesOf(settings))))
    throw new PlotError(
      "unsupported",
      "A figure in space has linear axes only. Leave out scale, and plot the logarithm itself.",
    );
  const stray =
    OF_PLANE.find((name) => settings[name]) ??
    (hasOwnGrid(settings) && "Any gridlines but true or false");
  if (stray) pass.warn(`${stray} has no effect in space.`);
}

/** It keeps its place in the legend and the palette, its warnings and its colour bar. */
function standIn(primitive: SpacePrimitive, wanted: Box): Primitive {
  if (isOnPage(primitive)) return primitive;
  const { aside, motion } = primitive;
  const withEnds: Primitive["aside"] =
    aside &&
    ((viewport, ...rest) => aside({ ...viewport, ...(motion ? { motion } : { wanted }) }, ...rest));
  return {
    ...primitive,
    ...NOT_FLAT,
    extent: undefined,
    overflow: undefined,
    twin: undefined,
    hasLabels: false,
    isFlush: false,
    isHidden: true,
    aside: withEnds,
  };
}

export const openSpacePanel: PanelSpec["open"] = (spec, pass, view = {}, edits) => {
  const { primitives, settings } = spec;
  checkSettings(settings, pass);
  const studio = new Studio(
    spec,
    pass,
    windowOf(spec, pass, view),
    spec.home !== undefined || (view.window ?? view.held) !== undefined,
    edits,
  );
  const { stage, window } = studio;
  const camera = studio.cameraOr(view.camera);
  const labels = stage.scenery
    .flatMap((scenery) => scenery.labels)
    .filter(({ at, isUnclipped }) => isUnclipped || isInBox(at, stage.box));
  const hasAsides = primitives.some(({ aside }) => aside);
  let targets: Target[] = [];

  function draw(viewport: Viewport): Layer[] {
    const { area, bareBox = area } = viewport;
    const spare = hasAsides
      ? 0
      : Math.max(0, Math.min(area.left - bareBox.left, bareBox.right - area.right) - EDGE_ROOM);
    const lens = studio.lensFor(camera, area, spare);
    const page = grow(area, spare + EDGE_ROOM, EDGE_ROOM);
    const frame = studio.frame(lens, page);
    const words = frame.labels.flatMap(({ items, extent }) => {
      // A label that only just sticks out is moved in.
      const [dx, dy] = [
        Math.max(0, page.left - extent.left) + Math.min(0, page.right - extent.right),
        Math.max(0, page.top - extent.top) + Math.min(0, page.bottom - extent.bottom),
      ];
      if (Math.hypot(dx, dy) > heightOf(extent) / 2) return [];
      return dx || dy ? items.map((item) => movedItem(item, [1, 0, 0, 1, dx, dy])) : items;
    });
    targets = stage.scenery.map(({ bodies }, plot) => ({
      plot,
      probe: spaceProbe(
        bodies,
        primitives[plot].options.legendLabel as string | undefined,
        lens,
        stage.box,
        viewport,
      ),
    }));
    const marks = labels.map((label) => {
      const [x, y] = projected(label.at, lens);
      return { ...label, at: { x, y } };
    });
    return [
      {
        zorder: 0,
        clip: page,
        items: [...frame.lines, ...group("space", stage.picture(lens, grow(page, 2)))],
        labels: marks,
      },
      { zorder: 1, isUnclipped: true, items: words },
    ];
  }

  const picture: Primitive = {
    ...NOT_FLAT,
    kind: "space",
    options: {},
    describe: () => "",
    draw,
    hasLabels: labels.length > 0,
    isHidden: true,
  };
  const flat: Settings = {
    ...filterKeys(settings, (name) => !OF_SPACE.test(name)),
    ...boundsOf([0, 1], [0, 1]),
    axes: [false, false],
    axesPad: 0,
    flipX: false,
    flipY: false,
    aspectRatio: studio.shape,
  };
  const standIns = primitives.map((primitive) => standIn(primitive, wantedEnds(settings)));
  const inner = openPlanePanel(
    { ...spec, home: undefined, primitives: [...standIns, picture], settings: flat },
    pass,
    { held: view.held },
    edits,
  );
  const isHome = !view.window;
  return withLayout(inner, () => ({
    window,
    isHome,
    camera,
    targets,
    settings: { ...settings, shared: undefined },
  }));
};
