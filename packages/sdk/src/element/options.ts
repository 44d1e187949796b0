// Attributes as options. Text has no type, so each option takes the first reading that it accepts.
import { PlotError } from "@claryplot/core";
import {
  isRecord,
  type RawOptions,
  type ReaderTable,
  readOptionSet,
  timeOf,
} from "@claryplot/figure";
import { readRange } from "@claryplot/plots";
import {
  checkJson,
  itemsIn,
  jsonIn,
  looseValue,
  readData,
  toCamelCase,
  toKebabCase,
} from "./spellings.ts";

/** What the attributes are for. */
export interface Subject {
  /** For errors, such as `<clary-plot kind="circle">`. */
  readonly name: string;
  /** Of its options other than show options. */
  readonly readers: ReaderTable;
  /** Its attributes that are not options, to offer for a misspelling. */
  readonly others: readonly string[];
}

const LABELS = ["title", "label", "legendLabel", "legendTitle"];
const PIXEL_SIZES = ["width", "height", "margin"];
const WINDOW_AXES: ReadonlyMap<string, string> = new Map([
  ["xrange", "x"],
  ["yrange", "y"],
]);

/** "[0, 1]" is the name of an interval, and `["a", "b"]` is two labels. */
function labelReadings(text: string): unknown[] {
  const json = jsonIn(text.trim());
  const areLabels = Array.isArray(json) && json.some((item) => typeof item === "string");
  return areLabels || isRecord(json) ? [json, text] : [text];
}

function readingsOf(option: string, attribute: string, given: string): unknown[] {
  if (LABELS.includes(option)) return labelReadings(given);
  const text = given.trim();
  if (text === "" || text === attribute) return [true, text];
  const json = jsonIn(text);
  if (json !== undefined) return [json];
  checkJson(text, attribute);
  if (option === "axesLabels") return [itemsIn(text) ?? [text, null]];
  const loose = looseValue(text);
  // A grey level and some markers are digits as text.
  if (typeof loose === "number")
    return option === "marker" ? [text, loose] : [loose, [loose], text];
  return Array.isArray(loose) ? [loose, itemsIn(text) ?? text, text] : [loose, text];
}

function faultOf(check: () => unknown): PlotError | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof PlotError) return error;
    throw error;
  }
}

function checkName(option: string, attribute: string, { name, readers, others }: Subject): void {
  if (Object.hasOwn(readers, option)) return;
  const names = [...others, ...WINDOW_AXES.keys(), ...Object.keys(readers)];
  const fault = faultOf(() => readOptionSet({ [option]: null }, name, names));
  if (!fault) return;
  const advice = /Did you mean.*/.exec(fault.message)?.[0];
  const cure = advice ?? `Check its kind, or start an attribute of your own with "data-".`;
  const problem = `${name} has no attribute "${attribute}".`;
  throw new PlotError("unknown-option", `${problem} ${toKebabCase(cure)}`);
}

function readOption(attribute: string, text: string, subject: Subject): RawOptions {
  const axis = WINDOW_AXES.get(attribute);
  if (axis) {
    const ends = readData(text, attribute) as unknown[];
    // Dates stay as they are, since they make a time axis.
    const [min, max] =
      Array.isArray(ends) && ends.length === 2 && ends.some((end) => timeOf(end) !== undefined)
        ? ends
        : readRange(ends, attribute).span;
    return { [`${axis}min`]: min, [`${axis}max`]: max };
  }
  // As in CSS. A figure fills its container unless it is given a width.
  if (attribute === "width" && text.trim() === "100%") return {};
  if (PIXEL_SIZES.includes(attribute) && /\dpx\s*$/.test(text))
    return readOption(attribute, text.replace(/px\s*$/, ""), subject);
  const option = toCamelCase(attribute);
  checkName(option, attribute, subject);
  const check = (value: unknown): unknown =>
    Object.hasOwn(subject.readers, option)
      ? value === null || subject.readers[option](value, option)
      : readOptionSet({ [option]: value }, subject.name);
  const faults: PlotError[] = [];
  let waiting: RawOptions | undefined;
  for (const value of readingsOf(option, attribute, text)) {
    const fault = faultOf(() => check(value));
    if (!fault) return { [option]: value };
    // A name may be that of a parameter, which is an error only if it has no value in the drawing.
    if (fault.code === "unknown-name") waiting ??= { [option]: value };
    faults.push(fault);
  }
  if (waiting) return waiting;
  // The first reading is the likeliest, so its fault is the one to mend.
  const [first] = faults;
  throw new PlotError(first.code, first.message.replace(option, attribute), first);
}

export function readOptions(attributes: Iterable<[string, string]>, subject: Subject): RawOptions {
  const options = Array.from(attributes, ([name, text]) => readOption(name, text, subject));
  return Object.assign({}, ...options);
}
