// Opens a panel in space, whose code loads on first use.
import { LazyPart, NO_BOUNDS } from "@claryplot/core";
import { filterKeys, openPlanePanel, type PanelSpec, themeOf, withLayout } from "@claryplot/figure";
import { homeCamera } from "./home-camera.ts";

export const spacePart = /* @__PURE__ */ new LazyPart(
  "the drawing of space",
  () => import("./panel.ts"),
);

/** Until its code has loaded it is blank, but has its camera. */
const openBlankPanel: PanelSpec["open"] = (spec, pass, view) => {
  const { settings } = spec;
  const kept = filterKeys(settings, (name) => /^(stylesheet|transparent|margin)$/.test(name));
  const blank = openPlanePanel(
    { ...spec, primitives: [], settings: { ...kept, axes: [false, false] } },
    pass,
  );
  return withLayout(blank, () => ({
    camera: view?.camera ?? homeCamera(settings, themeOf(settings, pass)),
  }));
};

export const SPACE_PANEL: Pick<PanelSpec, "open" | "findHome"> = {
  open: (spec, pass, ...rest) =>
    (pass.load(spacePart)?.openSpacePanel ?? openBlankPanel)(spec, pass, ...rest),
  findHome: (spec, pass) => pass.load(spacePart)?.spaceWindow(spec, pass) ?? NO_BOUNDS,
};
