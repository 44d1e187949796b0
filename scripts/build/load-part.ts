// Takes the place of import() in the classic script. Its parts are classic scripts too, since
// modules load neither from file: URLs nor from another origin without CORS.

import { shared } from "../../packages/pages/src/shared.ts";

/** Only known while the main script is first running. */
const ownScript =
  typeof document === "undefined" ? null : (document.currentScript as HTMLScriptElement | null);

type PartScript<Part> = HTMLScriptElement & {
  claryplotPart?: Part;
  claryplotRequire?: (name: string) => unknown;
};

/** A part hands over its exports as a property of its own script element, so it needs no global. */
export function loadPart<Part>(name: string): Promise<Part> {
  // A saved page holds its parts.
  const held: PartScript<Part> | null = document.querySelector(
    `script[data-claryplot-part="${name}"]`,
  );
  if (held?.claryplotPart) return Promise.resolve(held.claryplotPart);
  return new Promise((resolve, reject) => {
    const script: PartScript<Part> = document.createElement("script");
    script.src = new URL(`claryplot-${name}.min.js`, ownScript?.src || document.baseURI).href;
    script.claryplotRequire = (wanted) => shared[wanted];
    script.nonce = ownScript?.nonce ?? "";
    script.onload = script.onerror = () => {
      script.remove();
      if (script.claryplotPart) resolve(script.claryplotPart);
      else reject(new Error(`${script.src} did not load.`));
    };
    document.head.append(script);
  });
}
