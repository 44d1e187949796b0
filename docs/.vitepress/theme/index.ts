import { inBrowser, type Theme, withBase } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import { ExampleEditor } from "./example-editor.ts";
import { GuideFigures } from "./guide-figures.ts";
import { holdAnchors } from "./hold-anchor.ts";
import { FormulaPlayground } from "./playground.ts";
import "./site.css";
import "./home.css";
import "./examples.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }): void {
    app.component("FormulaPlayground", FormulaPlayground);
    app.component("ExampleEditor", ExampleEditor);
    app.component("GuideFigures", GuideFigures);
    // It holds every example's code, which most pages have no use for.
    app.component(
      "ExampleGallery",
      defineAsyncComponent(async () => (await import("./gallery.ts")).ExampleGallery),
    );
    if (inBrowser) router.onAfterRouteChange = holdAnchors();
    // The notebook is an app of its own, of which the router knows nothing.
    router.onBeforeRouteChange = (to) => {
      if (!inBrowser) return true;
      const { pathname } = new URL(to, location.href);
      // A missing page under the notebook's path is already here, and must not load again.
      if (!pathname.startsWith(withBase("/notebook/")) || pathname === location.pathname)
        return true;
      location.assign(to);
      return false;
    };
  },
} satisfies Theme;
