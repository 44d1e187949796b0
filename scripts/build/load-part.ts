// Takes the place of import() in the classic script. Its parts are classic scripts too, since
// modules load neither from file: URLs nor from another origin without CORS.

/** The script that this code came in. The build defines it. */
declare const claryplotScript: HTMLScriptElement | undefined;
declare const claryplotUrl: string | undefined;
/** What the script lends to the parts that were split from it. */
declare const claryplotLent: object;

type PartScript = HTMLScriptElement & {
  claryplotPart?: (
    exports: object,
    lent: object,
    script: HTMLScriptElement,
    url: string | undefined,
  ) => void;
  claryplotExports?: object;
};

function exportsOf<Part>(script: PartScript): Part {
  if (!script.claryplotExports) {
    const exports = {};

    script.claryplotPart?.(exports, claryplotLent, script, claryplotUrl);
    script.claryplotExports = exports;
  }
  return script.claryplotExports as Part;
}

/** A part hands over its definition as a property of its own script element, so it needs no global. */
export async function loadPart<Part>(name: string): Promise<Part> {
  // A saved page holds its parts.
  const held: PartScript | null = document.querySelector(`script[data-claryplot-part="${name}"]`);
  if (held?.claryplotPart) return exportsOf(held);
  const script: PartScript = document.createElement("script");
  script.src = new URL(`claryplot-${name}.min.js`, claryplotScript?.src || document.baseURI).href;
  script.nonce = claryplotScript?.nonce ?? "";
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  });
  script.remove();
  if (!script.claryplotPart) throw new Error(`${script.src} did not load.`);
  return exportsOf(script);
}
