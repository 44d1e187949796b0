// The public API as lines of text, so that any change to it shows in review.
import type { Api, ApiItem } from "./model.ts";

/** Each line is a name, then " :: " and a type or a signature. */
function linesOf(item: ApiItem, owner = ""): string[] {
  const path = owner + item.name;
  const signatures = item.signatures.length > 0 ? item.signatures : [item.kind];
  return [
    ...signatures.map((signature) => `${path} :: ${signature.replace(/\s+/g, " ")}`),
    ...item.options.map(({ name, type }) => `${path} option ${name} :: ${type}`),
    ...(item.takesShowOptions ? [`${path} takes show options :: yes`] : []),
    ...item.members.flatMap((member) => linesOf(member, `${path}.`)),
  ];
}

export function reportLines({ exports, showOptions, supportingTypes }: Api): string[] {
  return [
    ...exports.flatMap((item) => linesOf(item)),
    ...showOptions.map(({ name, type }) => `show option ${name} :: ${type}`),
    ...supportingTypes.flatMap((item) => linesOf(item, "unexported ")),
  ].sort();
}
