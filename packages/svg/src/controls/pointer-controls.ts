// All that answers the pointer and the keys. A view loads it apart, so that the picture comes first.
import type { ViewControl, ViewParts } from "../view/parts.ts";
import { Gestures } from "./gestures.ts";
import { Keyboard } from "./keyboard.ts";
import { Pointing } from "./pointing.ts";
import { Toolbar } from "./toolbar.ts";

export function pointerControls(view: ViewParts, download: () => void): ViewControl[] {
  const pointing = new Pointing(view.surface, view.windows, view.parameters);
  const parts = { ...view, pointing };
  return [new Gestures(parts), new Keyboard(parts), new Toolbar(parts, download), pointing];
}
