// What each library is asked to draw, and how it answers.

export const [WIDTH, HEIGHT] = [800, 600];
/** Every library is given the same data area, so that their pictures can be compared. */
export const MARGIN = 40;
export const AREA = { width: WIDTH - 2 * MARGIN, height: HEIGHT - 2 * MARGIN };

/** In pixels, as claryplot draws them by default. The peers are asked for the same. */
export const WIDTHS = { line: 4 / 3, implicit: 2, contour: 2 };

export type Span = [min: number, max: number];

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export const CURVES = {
  formulas: Array.from({ length: 20 }, (_, i) => `sin(${i + 1}*x)*exp(-x^2/20) + ${i + 1}/10`),
  functions: Array.from(
    { length: 20 },
    (_, i) => (x: number) => Math.sin((i + 1) * x) * Math.exp((-x * x) / 20) + (i + 1) / 10,
  ),
  x: [-8, 8] as Span,
  y: [-1, 3] as Span,
  zoomed: { x: [-6.4, 6.4] as Span, y: [-0.6, 2.6] as Span },
};

/** One more curve among those, which alone follows the slider. */
export const SLIDING = {
  formula: "1 + sin(a*x)",
  at: (x: number, a: number): number => 1 + Math.sin(a * x),
};

export const SURFACE = {
  formula: "sin(x)*cos(y)",
  at: (x: number, y: number): number => Math.sin(x) * Math.cos(y),
  points: 40,
};

export const IMPLICIT = {
  sides: ["sin(x^2+y^2)", "cos(x*y)"],
  difference: (x: number, y: number): number => Math.sin(x * x + y * y) - Math.cos(x * y),
  span: [-6, 6] as Span,
};

export const FIELD = {
  formula: "sin(x^2+y^2)*cos(x)*sin(y)",
  at: (x: number, y: number): number => Math.sin(x * x + y * y) * Math.cos(x) * Math.sin(y),
  contourPoints: 400,
  levels: Array.from({ length: 10 }, (_, i) => -0.9 + 0.2 * i),
  densityPoints: 600,
};

/** What one run is given. No two get the same, or the browser would reuse a picture that it has decoded. */
export interface Given {
  readonly points: Points;
  /** For `FIELD`, each way. */
  readonly span: Span;
}

/** Half are points and half are lines, and every one follows the slider. */
export const SCENE = { marks: 200, span: [-1.1, 1.1] as Span };

export const LINE = { count: 1_000_000, x: [0, 1] as Span, y: [-2, 2] as Span };
export const CLOUD = { count: 100_000, span: [-4, 4] as Span, diameter: 3 };

function randomNumbers(run: number): () => number {
  let state = 1 + run;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A wave with noise. */
function linePoints(run: number): Points {
  const random = randomNumbers(run);
  const x = Float64Array.from({ length: LINE.count }, (_, i) => i / (LINE.count - 1));
  return {
    x,
    y: x.map((at) => Math.sin(20 * at) + 0.4 * Math.sin(170 * at) + 0.4 * (random() - 0.5)),
  };
}

/** From a normal distribution. */
function cloudPoints(run: number): Points {
  const random = randomNumbers(run);
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: CLOUD.count }, normal));
  return { x, y };
}

export function givenFor(drawing: DrawingName, run: number): Given {
  const reach = 4 + run / 1000;
  const span: Span = [-reach, reach];
  if (drawing === "line") return { span, points: linePoints(run) };
  if (drawing === "cloud") return { span, points: cloudPoints(run) };
  return { span, points: { x: new Float64Array(), y: new Float64Array() } };
}

export interface Picture {
  /** Resolves when it has been drawn again for this window. */
  zoom?(x: Span, y: Span): unknown;
  /** Resolves when it has been drawn again for a new value of its slider. */
  slide?(value: number): unknown;
  /** Resolves when it has been drawn again from this bearing, in degrees. */
  turn?(azimuth: number): unknown;
  remove?(): void;
}

/** Resolves when the picture is complete, though perhaps not yet painted. */
export type Draw = (host: HTMLElement, given: Given) => Picture | Promise<Picture>;

export type DrawingName =
  | "curves"
  | "slider"
  | "surface"
  | "implicit"
  | "contours"
  | "density"
  | "line"
  | "cloud"
  | "scene";
export type Entrant = Partial<Record<DrawingName, Draw>>;
