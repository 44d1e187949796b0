export { type Axis, LINEAR_AXIS, logAxis, mappingsOf } from "./axes/axis.ts";
export { contentAxesPart, loadedAxes } from "./axes/loaded-axes.ts";
export { type FitTest, multipliersIn, roundSteps, type Tick } from "./axes/ticks/automatic.ts";
export { chooseTicks } from "./axes/ticks/choose-ticks.ts";
export { decimalValue, labelsForValues } from "./axes/ticks/number-labels.ts";
export type { AxisTickFormatter, AxisTicks } from "./axes/ticks/tick-options.ts";
export {
  checkExtent,
  figureBounds,
  homeWindow,
  isDrawable,
  LEAST_RELATIVE_SPAN,
  spanningAtLeast,
  widened,
  withGivenEnds,
} from "./axes/window.ts";
export { Cache } from "./drawing/cache.ts";
export {
  drawCompletely,
  drawFigure,
  type Drawing,
  reportWarnings,
  type Sheet,
  type Viewing,
} from "./drawing/draw-figure.ts";
export { type Compute, type Host, Pass, untilComplete } from "./drawing/pass.ts";
export type { Size } from "./drawing/size.ts";
export { steadied } from "./drawing/steady.ts";
export { arrangement, type Position, positionOf } from "./layout/arrangements.ts";
export { extrasPart } from "./layout/extras-part.ts";
export { includeExtras } from "./layout/include-extras.ts";
export { SIDES } from "./layout/margins.ts";
export {
  fontOf,
  labelOf,
  type Lettering,
  type PanelContext,
  usesTexThroughout,
} from "./layout/panel-context.ts";
export {
  type PanelLayout,
  type PanelSpec,
  type PanelView,
  themeOf,
  withLayout,
} from "./layout/panel.ts";
export { openPlanePanel } from "./layout/plane-panel.ts";
export { Plots } from "./layout/plots.ts";
export {
  type ColorbarStyle,
  drawColorbar,
  type Gradient,
  type Levels,
} from "./legends/colorbar.ts";
export {
  addContent,
  type AxisName,
  type Categorical,
  CATEGORICAL,
  contentOn,
  type Coordinate,
  isCategorical,
  noteContent,
  readCoordinate,
  timeOf,
} from "./options/coordinates.ts";
export { fillValues, followsParams, NoValue, withParams } from "./options/following.ts";
export {
  filterOptions,
  NO_OPTIONS,
  type OptionSet,
  overrideGiven,
  overrideOptions,
  readOptionSet,
  readShowOptions,
  settingsOf,
  sumOptions,
} from "./options/option-set.ts";
export {
  type Control,
  isVerbatim,
  keyOfParameter,
  NO_PARAMS,
  type Parameter,
  type ParameterTable,
  type ParamValue,
  readKey,
  readName,
  readParams,
  readPlain,
  type SliderRange,
} from "./options/params.ts";
export {
  checkCount,
  type Constant,
  integerFrom,
  invalid,
  isList,
  isObject,
  isRecord,
  itemsOf,
  keyOf,
  lengthOf,
  listOf,
  numberFrom,
  numberWhere,
  oneOf,
  orNull,
  pairOf,
  readBoolean,
  type Reader,
  readNumber,
  readPointSize,
  readPositive,
  readRawText,
  readShare,
  readText,
  readTruth,
  readWholeText,
} from "./options/readers.ts";
export {
  axesOf,
  CAMERA_READERS,
  scaleKeyOf,
  type Settings,
  SHOW_READERS,
} from "./options/settings.ts";
export type {
  AxisGridlines,
  FigureOptions,
  GridlineStyle,
  LegendOptions,
  Nullable,
  Param,
  ShowOptions,
} from "./options/show-options.ts";
export {
  filterKeys,
  type RawOptions,
  type Read,
  type ReadersFor,
  type ReaderTable,
  readRecord,
  snapshotOptions,
  tableOf,
  tidyOptions,
  unknownOption,
} from "./options/table.ts";
export { type Values, valuesOf, withIndex } from "./options/values.ts";
export { builtOrAbsent } from "./recipes/absent.ts";
export {
  copyFields,
  type CopyRule,
  copyValues,
  DEEPEST_VALUE,
  isColor,
  isColormap,
  withInherited,
} from "./recipes/copy.ts";
export {
  type Edit,
  type Hit,
  MARK_COLOR,
  type PanelEdits,
  type Probe,
  type Switch,
  type Target,
} from "./recipes/hit.ts";
export { imageOf } from "./recipes/image.ts";
export { defineKind, type Kind, type KindCall, type PrimitiveBody } from "./recipes/kind.ts";
export {
  type DataContext,
  dataContext,
  type Layer,
  type LegendEntry,
  type MarkLabel,
  type Primitive,
  type PrimitiveInfo,
  type Styling,
  type Viewport,
} from "./recipes/primitive.ts";
export { Recipe, sortOptions } from "./recipes/recipe.ts";
export {
  type FontSize,
  type FontWeight,
  readFontFamily,
  readFontPoints,
  readFontSize,
  readFontStyle,
  readFontWeight,
} from "./style/fonts.ts";
export { type Hatch, hatchItems, hatchSample, type HatchStyle, readHatch } from "./style/hatch.ts";
export {
  type Dash,
  DASHED,
  type DashName,
  type LineStyle,
  type LineStyleName,
  readDash,
  readLineStyle,
  SOLID,
  strokeOf,
  toSteps,
} from "./style/line-style.ts";
export {
  circlePath,
  type Marker,
  markerItems,
  type MarkerLike,
  type MarkerStyle,
  readMarker,
} from "./style/markers.ts";
export {
  type ColormapLike,
  type ColormapName,
  colormaps,
  readColormap,
} from "./style/named-colormaps.ts";
export {
  groundOf,
  isClassic,
  type Stylesheet,
  type StylesheetName,
  type Theme,
} from "./style/theme.ts";
