// What stands in a panel in space: the bodies of its primitives, and their picture through a lens.
import {
  AxisScale,
  BLUE,
  type Bounds3d,
  type Box,
  boxOfBounds,
  followedBy,
  type Lens,
  LINEAR,
  LINEAR_AXES,
  mapped,
  partWay,
  type Rect,
  rect,
  type SceneItem,
  UNMOVED,
  vectorAt,
} from "@claryplot/core";
import {
  dataContext,
  type Lettering,
  LINEAR_AXIS,
  type PanelContext,
  type PanelEdits,
  type PanelSpec,
  Plots,
  type Primitive,
  type Viewport,
  widened,
} from "@claryplot/figure";
import { type Body, type PictureInput, pictureKernel, restingTaskOf } from "@claryplot/compute";
import { liftedScenery, type Scenery } from "./lift.ts";
import { NO_ENDS, type Solid, type SpaceContext, type SpacePrimitive } from "./solid.ts";
import { wantedEnds } from "./window.ts";

/** The side, in pixels, of the page on which a plane primitive is drawn before it is lifted. */
const LIFTED_SIDE = 480;
/** Rounding must not cut off what lies on a wall, so the box is this share larger when it cuts. */
const PLAY = 1e-6;
/** While a figure turns, a cloud shows at most so many of its points. */
const ROUGH_POINTS = 3000;

const pictureTask = /* @__PURE__ */ restingTaskOf(pictureKernel);

/** Text in shares of the panel stays on the page. */
export function isOnPage({ options }: Primitive): boolean {
  return options.axisCoords === true;
}

function solidScenery(solid: Solid, context: SpaceContext & Viewport, isRough: boolean): Scenery {
  const bodies = solid.bodies(context, isRough);
  const [line] = bodies;
  if (!solid.label || line?.type !== "line") return { bodies, labels: [] };
  const at = vectorAt(line.points, Math.floor(line.points.length / 6));
  return {
    bodies,
    labels: [{ text: solid.label, at, color: line.stroke.color, radius: line.stroke.width }],
  };
}

function thinned(body: Body): Body {
  const stride = Math.ceil(body.points.length / 3 / ROUGH_POINTS);
  if (body.type !== "sign" || stride <= 1) return body;
  return { ...body, points: body.points.filter((_, i) => Math.floor(i / 3) % stride === 0) };
}

export class Stage {
  readonly box: Box;
  /** One for each primitive. */
  readonly scenery: readonly Scenery[];
  private readonly plots: Plots;
  private readonly isComplete: boolean;

  constructor(
    private readonly spec: PanelSpec,
    private readonly lettering: Lettering,
    private readonly window: Bounds3d,
    private readonly edits: PanelEdits = {},
    /** Bodies of the panel's own, such as its axes. */
    private readonly extra: readonly Body[],
  ) {
    const [min, max] = boxOfBounds(window);
    this.box = [partWay(min, max, -PLAY), partWay(min, max, 1 + PLAY)];
    this.plots = new Plots(spec.primitives, lettering.theme, edits);
    const waiting = lettering.pass.pending.length;
    this.scenery = spec.primitives.map((_, i) => this.sceneryOf(i, false));
    this.isComplete = lettering.pass.pending.length === waiting;
  }

  /** In a page, a rough picture stands in until the fine one is ready. */
  picture(lens: Lens, page: Rect): readonly SceneItem[] {
    const { pass } = this.lettering;
    const inputOf = (scenery: readonly Scenery[], isRough: boolean): PictureInput => {
      const order = (i: number): number => Number(this.spec.primitives[i].options.zorder ?? 0);
      const indices = [...scenery.keys()].sort((a, b) => order(a) - order(b));
      const bodies = [...this.extra, ...indices.flatMap((i) => scenery[i].bodies)];
      return { bodies: isRough ? bodies.map(thinned) : bodies, lens, page, box: this.box, isRough };
    };
    const fine = this.isComplete
      ? pass.compute(pictureTask, inputOf(this.scenery, false))
      : undefined;
    if (fine?.isExact === false)
      pass.warn(
        "So many faces overlap that some may be painted in the wrong order. Draw fewer, or give fewer plotPoints.",
      );
    if (fine || !pass.host.coarseTiming) return fine?.items ?? [];
    const rough = this.scenery.map((own, i) =>
      (this.spec.primitives[i] as SpacePrimitive).solid ? this.sceneryOf(i, true) : own,
    );
    return pass.compute(pictureTask, inputOf(rough, true), "now")?.items ?? [];
  }

  private sceneryOf(index: number, isRough: boolean): Scenery {
    const { pass, theme, settings } = this.lettering;
    const primitive: SpacePrimitive = this.spec.primitives[index];
    const { solid, motion, look } = primitive;
    const hidden = this.edits[index]?.hidden ?? [];
    if (primitive.isHidden || isOnPage(primitive) || ((solid ?? look) && hidden.length > 0))
      return { bodies: [], labels: [] };
    const viewport = this.plots.viewportAt(index, this.contextFor(primitive));
    const wanted = motion ? NO_ENDS : wantedEnds(settings);
    const key = [
      isRough,
      theme,
      viewport.automatic(BLUE),
      hidden,
      wanted,
      look ? undefined : [viewport.x, viewport.y],
    ];
    return pass.remember(primitive, key, () => {
      const { bodies, labels } = solid
        ? solidScenery(solid, { ...viewport, wanted, motion }, isRough)
        : liftedScenery(primitive, viewport, hidden);
      if (!motion) return { bodies, labels };
      return {
        bodies: bodies.map((body) => ({
          ...body,
          motion: followedBy(body.motion ?? UNMOVED, motion),
        })),
        labels: labels.map((label) => ({ ...label, at: mapped(label.at, motion) })),
      };
    });
  }

  /** A plane primitive is drawn on the floor of the box, or within its own bounds if it has been moved from there. */
  private contextFor(primitive: SpacePrimitive): PanelContext {
    const { pass } = this.lettering;
    const isMoved = primitive.motion && !primitive.solid && !primitive.look;
    const { xmin, xmax, ymin, ymax } = isMoved
      ? primitive.bounds(dataContext(LINEAR_AXES, pass))
      : this.window;
    const area = rect(0, 0, LIFTED_SIDE, LIFTED_SIDE);
    const x = new AxisScale(...widened([xmin, xmax]), 0, LIFTED_SIDE, LINEAR);
    const y = new AxisScale(...widened([ymin, ymax]), LIFTED_SIDE, 0, LINEAR);
    const axes = { x: LINEAR_AXIS, y: LINEAR_AXIS };
    return {
      ...this.lettering,
      settings: {},
      axes,
      x,
      y,
      area,
      box: area,
      isHome: true,
      isHeld: false,
      isIndexed: false,
    };
  }
}
