// Reads a <clary-param>.
import { PlotError } from "@claryplot/core";
import { type RawOptions, readShowOptions, unknownOption } from "@claryplot/figure";
import type { Source } from "./source.ts";
import { looseValue, readData } from "./spellings.ts";

const PARAM_ATTRIBUTES = [
  "name",
  "value",
  "min",
  "max",
  "step",
  "label",
  "play",
  "slider",
  "choices",
  "buttons",
  "input",
];

export function paramOf({ attributes, children }: Source): RawOptions {
  if (children.length > 0)
    throw new PlotError(
      "syntax",
      "It is never closed. End it with </clary-param>, since /> closes nothing in HTML.",
    );
  const stray = [...attributes.keys()].find((name) => !PARAM_ATTRIBUTES.includes(name));
  if (stray) throw unknownOption("<clary-param>", stray, PARAM_ATTRIBUTES);
  const { name, value, label, choices, ...rest } = Object.fromEntries(attributes) as Record<
    string,
    string | undefined
  >;
  if (!name || (value ?? choices) === undefined)
    throw new PlotError(
      "invalid-argument",
      'It needs a name and a value, as in <clary-param name="a" value="1" min="0" max="2">.',
    );
  const fields = Object.entries(rest).map(([key, text = ""]) => [
    key,
    text === "" || text === key ? true : looseValue(text),
  ]);
  const plain = value?.trim() === "true" || (value?.trim() === "false" ? false : value);
  const isBare = fields.length === 0 && !choices && typeof plain !== "boolean";
  const params = {
    [name]: isBare
      ? plain
      : {
          value: plain,
          label,
          choices: choices && readData(choices, "choices"),
          ...Object.fromEntries(fields),
        },
  };
  readShowOptions({ params }, "<clary-param>");
  return params;
}
