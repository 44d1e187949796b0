// Show options are read once, where a user gives them. After that they are only merged.
import { PlotError } from "@claryplot/core";
import { timeOf } from "./coordinates.ts";
import { currentParams, isUnknownName, NoValue, withParams } from "./following.ts";
import { LEGEND_READERS } from "./legend-options.ts";
import { overrideParams } from "./params.ts";
import { planeRatioOf, type Settings, SHOW_READERS } from "./settings.ts";
import {
  filterKeys,
  type RawOptions,
  readRecord,
  snapshotOptions,
  tidyOptions,
  unknownOption,
} from "./table.ts";
import { valuesOf } from "./values.ts";

/** Some show options, as the user wrote them and in their tidy forms. */
export interface OptionSet {
  /** What `options` shows and `toJSON` stores. Here null takes back an earlier value. */
  readonly given: RawOptions;
  readonly settings: Settings;
  /** Whether some of them are formulas of the parameters, and so are missing from `settings`. */
  readonly isLive?: boolean;
}

export const NO_OPTIONS: OptionSet = { given: /* @__PURE__ */ Object.freeze({}), settings: {} };

const LEGEND_KEYS: ReadonlyMap<string, keyof typeof LEGEND_READERS> = new Map(
  (Object.keys(LEGEND_READERS) as (keyof typeof LEGEND_READERS)[]).map((key) => [
    `legend${key[0].toUpperCase()}${key.slice(1)}`,
    key,
  ]),
);

function isWindowEnd(name: string): boolean {
  return /^[xyz]m(in|ax)$/.test(name);
}

/** Moves the likes of legendLoc into legendOptions. `ownNames` are offered for a misspelling too. */
export function readOptionSet(
  options: RawOptions,
  owner: string,
  ownNames: readonly string[] = [],
): OptionSet {
  let isLive = false;
  function tidied<Tidy>(key: string, read: () => Tidy): Tidy | undefined {
    try {
      return read();
    } catch (error) {
      if (key === "params" || !isUnknownName(error) || currentParams().formulaOf) throw error;
      isLive = true;
      return undefined;
    }
  }
  const settings: Settings = {};
  const rest: Record<string, unknown> = {};
  const legend: Record<string, unknown> = {};
  const tidyLegend: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    const legendKey = LEGEND_KEYS.get(key);
    if (legendKey) {
      legend[legendKey] = value;
      if (value !== null)
        tidyLegend[legendKey] = tidied(key, () => LEGEND_READERS[legendKey](value, key));
    } else if (Object.hasOwn(SHOW_READERS, key)) {
      rest[key] = value;
      if (isWindowEnd(key) && timeOf(value) !== undefined)
        Object.assign(settings, { [`${key[0]}Content`]: "time" });
      Object.assign(
        settings,
        tidied(key, () => tidyOptions(SHOW_READERS, { [key]: value }, owner)),
      );
    } else {
      throw unknownOption(owner, key, [
        ...ownNames,
        ...Object.keys(SHOW_READERS),
        ...LEGEND_KEYS.keys(),
      ]);
    }
  }
  const read = { given: Object.freeze(rest), settings, isLive };
  checkEnds(settings);
  if (Object.keys(legend).length === 0) return read;
  return overrideOptions(read, {
    given: { legendOptions: legend },
    settings: { legendOptions: tidyLegend },
  });
}

/** Reads the options that a user passed to a method. */
export function readShowOptions(options: unknown, owner: string): OptionSet {
  return readOptionSet(snapshotOptions(options, `The argument of ${owner}`), owner);
}

/** The settings to draw with. An option whose value is undefined just now counts as not given. */
export function settingsOf({ given, settings, isLive }: OptionSet): Settings {
  if (!isLive) return checkEnds(settings);
  const current = Object.entries(given)
    .filter(([key]) => key !== "params")
    .map(([key, value]) => {
      try {
        return withParams(
          valuesOf(settings.params),
          () => readOptionSet({ [key]: value }, "A figure").settings,
        );
      } catch (error) {
        if (error instanceof NoValue) return {};
        throw error;
      }
    });
  const hasLiveEnds = Object.keys(given).some(
    (key) => isWindowEnd(key) && given[key] !== null && !(key in settings),
  );
  return checkEnds(Object.assign({ hasLiveEnds }, settings, ...current));
}

/** The ends of a window may have come from different calls. */
function checkEnds(settings: Settings): Settings {
  for (const axis of ["x", "y", "z"] as const) {
    const [min, max] = [settings[`${axis}min`], settings[`${axis}max`]];
    if (min === undefined || max === undefined || min < max) continue;
    const cure = `Make ${axis}min the smaller${axis === "z" ? "" : `; flip${axis.toUpperCase()}: true reverses the axis`}.`;
    throw new PlotError("invalid-range", `${axis}min is ${min} and ${axis}max is ${max}. ${cure}`);
  }
  return settings;
}

export function filterOptions(
  { given, settings, isLive }: OptionSet,
  isKept: (name: string) => boolean,
): OptionSet {
  return {
    isLive,
    given: Object.freeze(filterKeys(given, isKept)),
    settings: filterKeys(settings, isKept),
  };
}

/** Later options win. Parameters and legend options are merged one by one. */
export function overrideGiven(earlier: RawOptions, later: RawOptions): RawOptions {
  const merged = { ...earlier, ...later };
  for (const key of ["params", "legendOptions"]) {
    if (earlier[key] && later[key])
      merged[key] = Object.freeze({
        ...readRecord(earlier[key], key),
        ...readRecord(later[key], key),
      });
  }
  return Object.freeze(merged);
}

/** Merges both forms by the rule of `overrideGiven`. */
export function overrideOptions(earlier: OptionSet, later: OptionSet): OptionSet {
  const unset = <Tidy extends object>(tidy: Tidy, given: unknown): Partial<Tidy> =>
    filterKeys(tidy, (name) => !Object.hasOwn(given as object, name));
  const [first, second] = [earlier.settings, later.settings];
  const settings = { ...unset(first, later.given), ...second };
  if (first.params && second.params) settings.params = overrideParams(first.params, second.params);
  if (first.legendOptions && second.legendOptions) {
    const kept = unset(first.legendOptions, later.given.legendOptions);
    settings.legendOptions = { ...kept, ...second.legendOptions };
  }
  return {
    given: overrideGiven(earlier.given, later.given),
    settings,
    isLive: earlier.isLive || later.isLive,
  };
}

function rankOf(settings: Settings): number {
  return planeRatioOf(settings) ?? (settings.aspectRatio ? Infinity : 0);
}

/** The options of a sum: later ones win, but so does the larger fixed aspect ratio, a flip or a legend. */
export function sumOptions(first: OptionSet, second: OptionSet): OptionSet {
  const wins = (name: string): boolean =>
    name === "aspectRatio"
      ? rankOf(first.settings) > rankOf(second.settings)
      : ["flipX", "flipY", "showLegend"].includes(name) && first.given[name] === true;
  const merged = overrideOptions(first, second);
  return Object.keys(first.given).some(wins)
    ? overrideOptions(merged, filterOptions(first, wins))
    : merged;
}
