// What stands round the code of the classic script, and of each of its parts.
import { BANNER } from "./notices.ts";

/** A script inside a saved page has no files beside it, so it has no address to find workers by. */
const ADDRESS = `var claryplotScript=globalThis.document?.currentScript,claryplotUrl=claryplotScript?.hasAttribute("data-claryplot-alone")?void 0:claryplotScript?.src||globalThis.location?.href;`;

/** The code returns the API. */
export function asScript(code: string): string {
  return `${BANNER}\nvar claryplot=(function(){"use strict";${ADDRESS}${code}})();\n`;
}

export function asPart(code: string): string {
  return `${BANNER}\ndocument.currentScript.claryplotPart=function(exports,claryplotLent,claryplotScript,claryplotUrl){${code}\n};\n`;
}
