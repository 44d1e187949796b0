// All that answers a reader. A view loads it apart, so that the picture comes first.
import type { ViewControl, ViewParts } from "../view/parts.ts";
import { Gestures } from "./gestures.ts";
import { Keyboard } from "./keyboard.ts";
import { Mover } from "./mover.ts";
import { ParameterRows } from "./parameter-rows.ts";
import { Pointing } from "./pointing.ts";
import { Toolbar } from "./toolbar.ts";

export function allControls(view: ViewParts, download: (format: string) => void): ViewControl[] {
  const pointing = new Pointing(view.surface, view.windows, view.parameters);
  const parts = { ...view, pointing, mover: new Mover(view) };
  return [
    new Gestures(parts),
    new Keyboard(parts),
    new Toolbar(parts, download),
    pointing,
    new ParameterRows(view),
  ];
}
