export { Colormap, COLORMAP_TABLE_SIZE } from "./color/colormap.ts";
export { type ColorLike, fromHsv, parseCssColor, readColor } from "./color/read-color.ts";
export {
  BLACK,
  BLUE,
  bytesOf,
  faded,
  hexColor,
  isDark,
  mixed,
  type Rgba,
  rgba,
  toHex,
  WHITE,
} from "./color/rgba.ts";
export {
  type ColorSpace,
  type ColorTriple,
  cssColors,
  rgbToSpace,
  spaceToRgb,
  withinUnit,
} from "./color/spaces.ts";
export { messageOf, PlotError, type PlotErrorCode, quote } from "./errors.ts";
export {
  type Chain,
  chainBeyond,
  chainLength,
  chainOf,
  chainPath,
  reversedChain,
} from "./geometry/bezier-chain.ts";
export {
  clipPolygon,
  clipPolyline,
  countWithin,
  coveredArea,
  lengthWithin,
  pointsWithin,
} from "./geometry/clip.ts";
export { pageDirection } from "./geometry/direction.ts";
export { bezierPoint, roughPolylines } from "./geometry/flatten.ts";
export { type Lens, onPage, projected } from "./geometry/lens.ts";
export {
  hullOf,
  inverseOf,
  type Matrix,
  type Path,
  PathBuilder,
  transformPath,
  transformPoint,
  VERB_SIZES,
} from "./geometry/path.ts";
export {
  distance,
  grow,
  heightOf,
  holdsPoint,
  NOWHERE,
  overhang,
  overlaps,
  type Rect,
  rect,
  rectAround,
  shift,
  union,
  widthOf,
  type XY,
} from "./geometry/rect.ts";
export { roundedRectPath } from "./geometry/rounded.ts";
export { boundsOfSegments } from "./geometry/segment-bounds.ts";
export {
  arcBetween,
  bezierSegment,
  type CurveSegment,
  direction,
  type Ellipse,
  ellipseSegment,
  FULL_TURN,
} from "./geometry/segment.ts";
export {
  type Affine,
  AXES,
  type Bounds3d,
  boundsOfBox,
  type Box,
  boxAround,
  boxOfBounds,
  type Camera,
  cornersOf,
  cross,
  dotProduct,
  followedBy,
  isFiniteVector,
  isInBox,
  mapped,
  minus,
  norm,
  ORIGIN,
  partWay,
  plus,
  scaling,
  unit,
  UNMOVED,
  type Vector,
  vectorAt,
  vectorOf,
} from "./geometry/space.ts";
export { Track } from "./geometry/track.ts";
export { LazyPart } from "./lazy-part.ts";
export { type Complex, complex, log, NOT_A_NUMBER, ONE } from "./numbers/complex.ts";
export { hash } from "./numbers/hash.ts";
export {
  branchInterval,
  clampInterval,
  cosInterval,
  expInterval,
  isShort,
  isShortBesideOne,
  logInterval,
  powerInterval,
  sinInterval,
} from "./numbers/interval-functions.ts";
export {
  add,
  atMost,
  between,
  contains,
  CONTINUOUS,
  DEFINED,
  divide,
  EMPTY,
  exactly,
  GENTLE,
  gentleIf,
  type Interval,
  interval,
  isEmpty,
  isFarFrom,
  monotone,
  multiply,
  PARTIAL,
  restrict,
  subtract,
  UNKNOWN,
} from "./numbers/interval.ts";
export { linearSolver } from "./numbers/linear.ts";
export { readable, roundedTo } from "./numbers/rounding.ts";
export { ascending, clamp, countWhile, quantile } from "./numbers/statistics.ts";
export {
  bigEndian,
  filterPngRows,
  joinBytes,
  PNG_SIGNATURE,
  pngChunk,
  pngHeader,
} from "./png/chunks.ts";
export { type Bitmap, encodePng } from "./png/encode.ts";
export {
  type GridPoint,
  MOST_PLOT_POINTS,
  refineGrid,
  startingGrid,
} from "./sampling/by-recursion.ts";
export {
  constantFunction,
  type Curve,
  encloseAt,
  exists,
  graphOf,
  parameterMapping,
  parametricCurve,
  type Piece,
  polarCurve,
  type RealFunction,
  type Sample,
  type Span,
} from "./sampling/curve.ts";
export {
  concatenated,
  joinAcrossBreaks,
  lastOf,
  leaveOut,
  packPieces,
  ringsBetween,
  runToEdge,
  toPolyline,
} from "./sampling/pieces.ts";
export { findBreak, findRoots, mayBreak, slackAt } from "./sampling/roots.ts";
export { surveyCurve } from "./sampling/survey.ts";
export { type Trace, traceCurve } from "./sampling/trace.ts";
export { AxisScale, FAR } from "./scales/axis-scale.ts";
export {
  type Bounds,
  boundsOf,
  boundsOfPoints,
  type Extent,
  extentOf,
  NO_BOUNDS,
  unionOfBounds,
} from "./scales/bounds.ts";
export {
  interpolate,
  keepsLines,
  LINEAR,
  LINEAR_AXES,
  LOG,
  logRatio,
  type Mapping,
  MAPPINGS,
  type Mappings,
} from "./scales/mapping.ts";
export {
  type AxisData,
  partOf,
  type Patch,
  patchOver,
  pixelsOf,
  scaleOf,
  valuesAlong,
} from "./scales/patch.ts";
export { mergeCrowds } from "./scene/crowds.ts";
export {
  group,
  paintRings,
  pathItems,
  POINT,
  rectItems,
  solid,
  strokeLines,
} from "./scene/items.ts";
export { movedItem } from "./scene/moved.ts";
export {
  type GroupItem,
  type ImageItem,
  type MarkersItem,
  type Paint,
  type PathItem,
  type Scene,
  type SceneItem,
  type Stroke,
  SUPERSCRIPT,
  type TextItem,
} from "./scene/scene.ts";
export { borrow, giveBack } from "./scratch.ts";
export { closestSpelling, didYouMean } from "./spelling.ts";
export { nextTask } from "./next-task.ts";
export { type Job, runNow, type Steps, type Task, type Timing } from "./steps.ts";
export {
  type Anchor,
  Label,
  type LabelText,
  type Placed,
  transformRect,
  type TypesetNow,
} from "./text/label.ts";
export { splitMarkup, spokenText } from "./text/markup.ts";
export { type Font, type FontFamily, measureText, plainFont } from "./text/measure.ts";
export type { TexBox, TexFallback, TexOutline, Typesetter } from "./text/typesetter.ts";
export * as complexes from "./numbers/complex.ts";
export * as intervals from "./numbers/interval.ts";
