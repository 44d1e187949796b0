// Fits the picture of a stage, with its frame and labels, to the room that it has on the page.
import {
  type Bounds3d,
  boxOfBounds,
  type Camera,
  clamp,
  cornersOf,
  grow,
  heightOf,
  isFiniteVector,
  isInBox,
  type Lens,
  mapped,
  projected,
  rect,
  type Rect,
  shift,
  transformRect,
  union,
  UNMOVED,
  type Vector,
  vectorAt,
  vectorOf,
  widthOf,
} from "@claryplot/core";
import { named, printTex } from "@claryplot/formula";
import {
  LINEAR_AXIS,
  loadedAxes,
  type PanelEdits,
  type PanelSpec,
  type Pass,
  SIDES,
  type Theme,
  themeOf,
} from "@claryplot/figure";
import { extentThrough, fitted, lensOf, zoomed } from "./camera.ts";
import {
  axisBodies,
  axisEnds,
  axisNames,
  drawFrame,
  type Frame,
  type FrameContext,
} from "./frame.ts";
import { homeCamera } from "./home-camera.ts";
import { Stage } from "./stage.ts";
import { AXIS_NAMES, showsAxes, sidesOfBox } from "./window.ts";

/** The room in which the picture's shape is found. */
const USUAL_ROOM = /* @__PURE__ */ rect(0, 0, 600, 440);
const EVERYWHERE = /* @__PURE__ */ rect(-1e5, -1e5, 1e5, 1e5);
const FITTINGS = 3;
/** In pixels, for the widths of lines and for markers. */
export const EDGE_ROOM = 5;

const MOST_MEASURED = 2000;

function namesOf({ primitives, settings }: PanelSpec, theme: Theme): (string | undefined)[] {
  if (settings.axesLabels) return [...settings.axesLabels];
  return AXIS_NAMES.map((usual, i) => {
    const [name = usual, ...others] = new Set(
      primitives.flatMap(({ variables }) => variables?.[i] ?? []),
    );
    const shown = others.length > 0 ? usual : name;
    return theme.isTextbook || shown.length > 1 ? `$${printTex(named(shown))}$` : shown;
  });
}

export class Studio {
  readonly stage: Stage;
  private readonly context: FrameContext;
  private readonly home: Camera;
  private readonly sides: Vector;
  private readonly hasFrame: boolean;
  private readonly hasAxes: boolean;
  /** What must stay on the page. */
  private readonly outline: readonly Vector[];

  constructor(
    private readonly spec: PanelSpec,
    pass: Pass,
    readonly window: Bounds3d,
    isSteady: boolean,
    edits?: PanelEdits,
  ) {
    const { settings } = spec;
    const theme = themeOf(settings, pass);
    const box = boxOfBounds(window);
    const { x, y } = loadedAxes(settings, pass);
    const context = {
      settings,
      theme,
      pass,
      box,
      axes: [x, y, LINEAR_AXIS],
      names: namesOf(spec, theme),
    };
    this.context = context;
    this.home = homeCamera(settings, theme);
    this.sides = sidesOfBox(spec, box);
    this.hasAxes = showsAxes(settings, theme);
    this.hasFrame = settings.frame ?? !(theme.isTextbook && this.hasAxes);
    const axes = this.hasAxes
      ? pass.remember(
          axisBodies,
          [box, theme, settings.axesColor, settings.axesWidth, settings.axesArrows],
          () => axisBodies(context),
        )
      : [];
    this.stage = new Stage(spec, context, window, edits, axes);
    const shown = this.hasFrame || isSteady ? [] : this.pointsShown();
    this.outline = [
      ...(shown.length > 1 ? shown : cornersOf(box)),
      ...(this.hasAxes ? axisEnds(box).flat() : []),
    ];
  }

  /** Of the picture with its labels: its height over its width. */
  get shape(): number {
    const { extent } = this.fit(USUAL_ROOM);
    return clamp(heightOf(extent) / widthOf(extent), 1 / 3, 2);
  }

  cameraOr(turned: Camera | undefined): Camera {
    return turned ?? this.home;
  }

  /** A figure that has been turned keeps its size, unless it must shrink to stay in its room. `spare` is free on each side. */
  lensFor(camera: Camera, area: Rect, spare: number): Lens {
    const { lens: home, room } = this.fit(area);
    const plain = this.plainLens(camera);
    return zoomed(
      fitted(plain, this.reachOf(camera), grow(room, spare, 0), home.scale),
      camera.zoom,
      area,
    );
  }

  frame(lens: Lens, page: Rect): Frame {
    const { lines, labels } = this.hasFrame
      ? drawFrame(this.context, lens, page)
      : { lines: [], labels: [] };
    return {
      lines,
      labels: this.hasAxes && !this.hasFrame ? axisNames(this.context, lens) : labels,
    };
  }

  private plainLens(camera: Camera): Lens {
    return lensOf(camera, this.context.box, this.sides, this.context.settings);
  }

  /** The frames of an animation may each have another azimuth. */
  private reachOf(camera: Camera): Rect {
    const azimuths = this.spec.home
      ? Array.from({ length: 24 }, (_, i) => 15 * i)
      : [camera.azimuth];
    return grow(
      azimuths
        .map((azimuth) => extentThrough(this.outline, this.plainLens({ ...camera, azimuth })))
        .reduce(union),
      1e-3,
    );
  }

  /** Labels depend on the scale and the scale on them, so the room shrinks until nothing sticks out. */
  private fit(area: Rect): { lens: Lens; room: Rect; extent: Rect } {
    const camera = this.spec.home ? { ...this.home, azimuth: -45 } : this.home;
    const [plain, reach] = [this.plainLens(camera), this.reachOf(camera)];

    let room = grow(area, -EDGE_ROOM);
    for (let round = 1; ; round++) {
      const lens = fitted(plain, reach, room);
      const { x, y } = lens.center;
      const own = transformRect(reach, [lens.scale, 0, 0, lens.scale, x, y]);
      const words = [
        ...this.frame(lens, EVERYWHERE).labels.map(({ extent }) => extent),
        ...this.wordsThrough(lens),
      ];
      const extent = words.reduce(union, grow(own, EDGE_ROOM));
      if (round === FITTINGS) return { lens, room, extent };
      const [left, top, right, bottom] = SIDES.map((side) => area[side] + own[side] - extent[side]);
      room = rect(left, top, Math.max(left + 1, right), Math.max(top + 1, bottom));
    }
  }

  private wordsThrough(lens: Lens): Rect[] {
    const signs = this.stage.scenery.slice(0, MOST_MEASURED).flatMap(({ bodies }) => bodies);
    return signs.flatMap((body) => {
      if (body.type !== "sign" || body.points.length !== 3) return [];
      const point = mapped(vectorAt(body.points, 0), body.motion ?? UNMOVED);
      const [x, y] = projected(point, lens);
      return isInBox(point, this.stage.box) ? [shift(body.extent, x, y)] : [];
    });
  }

  /** With no frame, the picture is fitted round the bodies themselves. */
  private pointsShown(): Vector[] {
    const bodies = this.stage.scenery.flatMap((scenery) => scenery.bodies);
    const stride = Math.ceil(
      bodies.reduce((sum, { points }) => sum + points.length / 3, 0) / MOST_MEASURED,
    );
    const [min, max] = this.context.box;
    return bodies
      .flatMap(({ points, motion = UNMOVED }) =>
        Array.from({ length: Math.ceil(points.length / 3 / stride) }, (_, i) =>
          mapped(vectorAt(points, i * stride), motion),
        ),
      )
      .filter(isFiniteVector)
      .map((point) => vectorOf((axis) => clamp(point[axis], min[axis], max[axis])));
  }
}
