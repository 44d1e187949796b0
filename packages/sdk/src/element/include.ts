import { readTable } from "@claryplot/plots";
import { KINDS } from "../stored/kinds.ts";
import { FAMILIES, groupsPart, storedPart } from "./library.ts";
import * as fromJSON from "../stored/from-json.ts";
import * as groups from "./groups.ts";

/** Spares the element any wait for code, where all of it has been loaded anyway. */
export function includeKinds(): void {
  for (const part of FAMILIES.values()) part.module = { ...KINDS, readTable };
  storedPart.module = fromJSON;
  groupsPart.module = groups;
}
