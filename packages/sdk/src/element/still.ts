// The still figure that stands in an element until the live one takes over.
import { readable, spokenText, toHex } from "@claryplot/core";
import { drawCompletely, NO_OPTIONS, reportWarnings, type Sheet } from "@claryplot/figure";
import { type Drawable, escapeMarkup, newHost, sceneToSvg, SHEET } from "@claryplot/svg";
import { Animation } from "../animation/animation.ts";
import { reelOf } from "../animation/reel.ts";
import type { Composed } from "./compose.ts";
import { SLOT, STILL } from "./shell.ts";

/** In pixels, as the live controls have them. */
const ROWS = { slider: 24, other: 28, gap: 4, padding: 6, player: 34 };

/** The values of the parameters, in the room that their controls will take. */
function rowsOf({ params, panels }: Sheet): string {
  const table = new Map([
    ...panels.flatMap(({ settings }) => [...(settings.params ?? [])]),
    ...(params ?? []),
  ]);
  const rows = [...table].flatMap(([name, { value, control }]) => {
    if (!control || (control.type === "slider" && !control.isShown)) return [];
    const height = control.type === "slider" ? ROWS.slider + 2 * Number(control.play) : ROWS.other;
    const shown =
      "choices" in control
        ? (control.choices.find(([, one]) => one === value)?.[0] ?? value)
        : typeof value === "number"
          ? readable(value)
          : value;
    return [
      `<span style="height:${height}px;overflow:hidden">${escapeMarkup(spokenText(`${control.label ?? name} = ${shown}`))}</span>`,
    ];
  });
  const look = `display:grid;gap:${ROWS.gap}px;padding:${ROWS.padding}px 10px;font:14px/24px Arial,sans-serif`;
  return rows.length > 0 ? `<span style="${look}">${rows.join("")}</span>` : "";
}

/** It has only spans, which may stand in a paragraph, and is one line of ASCII, which any page can hold. */
export async function stillOf(given: Composed): Promise<string> {
  const isFilm = given instanceof Animation;
  const figure = isFilm ? await firstFrameOf(given) : given;
  const sheet = figure[SHEET](NO_OPTIONS);
  const { scene, size, warnings, panels } = await drawCompletely(sheet, newHost());
  reportWarnings(sheet.settings, warnings);
  const limit = sheet.settings.width === undefined ? "max-width:100%;height:auto;" : "";
  let svg = sceneToSvg({ ...scene, darkColors: undefined }).replace(
    "<svg ",
    `<svg style="${limit}display:block" `,
  );
  // With no script, "auto" can still follow the page's own colours.
  const { theme } = panels[0] ?? {};
  if (theme?.background === null)
    svg = svg
      .replaceAll(`="${toHex(theme.foreground)}"`, '="currentColor"')
      .replaceAll('="#000000"', '="currentColor"')
      .replaceAll('fill="#ffffff"', 'fill="Canvas"');
  const room = isFilm ? `;padding-bottom:${ROWS.player}px` : "";
  const markup = `<span slot="${SLOT}" ${STILL}="${size.width / 96},${size.height / 96}" style="display:block${room}">${svg}${rowsOf(sheet)}</span>`;
  return markup.replace(/[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
}

async function firstFrameOf(film: Animation): Promise<Drawable> {
  return (await reelOf([...film], film.options).prepare())(0);
}
