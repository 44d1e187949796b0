import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { FormulaPlayground } from "./playground.ts";
import "./playground.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    app.component("FormulaPlayground", FormulaPlayground);
  },
} satisfies Theme;
