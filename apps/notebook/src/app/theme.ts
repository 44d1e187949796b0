// Light or dark. The choice is shared with the docs site, by using its key.
import { recall, remember } from "./store.ts";

const KEY = "vitepress-theme-appearance";

/** Calls back now and at each change. Returns a function that switches to the other theme. */
export function watchTheme(onChange: (isDark: boolean) => void): () => void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { classList } = document.documentElement;
  const apply = (isDark: boolean): void => onChange(classList.toggle("dark", isDark));
  const follow = (): void => {
    const choice = recall(KEY);
    apply(choice === "dark" || (choice !== "light" && system.matches));
  };
  follow();
  system.addEventListener("change", follow);
  addEventListener("storage", ({ key }) => key === KEY && follow());
  return () => {
    const isDark = !classList.contains("dark");
    const choice = isDark ? "dark" : "light";
    remember(KEY, isDark === system.matches ? "auto" : choice);
    apply(isDark);
  };
}
