// The first page's box, with its live figure and the code that embeds it.
import type { View } from "@claryplot/sdk";
import {
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  reactive,
  ref,
  shallowRef,
  type VNode,
  watch,
} from "vue";
import { button, CopyButton } from "./buttons.ts";
import { hostingNote, loadLibrary, messageOf, notebookLink, scriptAddress } from "./library.ts";
import { cellOf, figureOf, htmlOf, javaScriptOf } from "./sketch-code.ts";
import type { Sketch, Typed } from "./sketch.ts";

const FIRST: Typed = { text: "gamma(x)", from: "-4.5", to: "4.5" };
const EXAMPLES: readonly (Partial<Typed> & { text: string })[] = [
  { text: "sin(x), cos(x)" },
  { text: "y = mx + b" },
  { text: "x sin(1/x)", from: "-0.4", to: "0.4" },
  { text: "sin(x^2 + y^2) = cos(x y)" },
  { text: "y > x^2 - 3" },
  { text: "r = cos(4θ)" },
  { text: "z = sin(x) cos(y)" },
  { text: "(z^5 - 1)/z^2", from: "-2", to: "2" },
  { text: "\\frac{x}{1 + x^2}" },
  { text: "plot(sin(x)/x, (x, -20, 20), fill=True)" },
];
const FIELDS = ["text", "from", "to"] as const;
const MOST_ROWS = 12;
/** In milliseconds. What is half typed is not yet a mistake. */
const TYPING_PAUSE = 250;

export const FormulaPlayground = defineComponent(() => {
  const input = reactive({ ...FIRST });
  /** That of the figure on show. Null while what is typed cannot be drawn. */
  const drawn = shallowRef<Sketch | null>(null);
  const language = ref<"HTML" | "JavaScript">("HTML");
  const message = ref("");
  const isError = ref(false);
  const host = ref<HTMLElement>();
  let shown: View | undefined;
  let latestRun = 0;
  let timer: number | undefined;
  /** Whether the present entry of the history is one that typing made, and may go on changing. */
  let isDraft = false;

  function report(problem: unknown): void {
    isError.value = problem instanceof Error;
    message.value = messageOf(problem).replace("the ranges, and xmin to ymax", "From and To");
  }

  /** The last figure stays until the next one is whole. */
  async function redraw(): Promise<void> {
    const run = ++latestRun;
    let next: View | undefined;
    try {
      const [library, { sketchOf }] = await Promise.all([loadLibrary(), import("./sketch.ts")]);
      const sketch = sketchOf(input);
      const figure = await figureOf(sketch, library);
      if (run !== latestRun || !host.value) return;
      report("");
      next = figure.show(host.value, {
        onWarning: (warning: string) => run === latestRun && report(warning),
      });
      await next.settled();
      if (run !== latestRun) return;
      next.on("error", report);
      [shown, next] = [next, shown];
      drawn.value = sketch;
    } catch (error) {
      if (run !== latestRun) return;
      drawn.value = null;
      report(error);
    } finally {
      next?.destroy();
    }
  }

  function readAddress(): void {
    const query = new URLSearchParams(location.search);
    for (const name of FIELDS) input[name] = query.get(name) ?? FIRST[name];
    isDraft = false;
  }

  function writeAddress(): void {
    const changed = FIELDS.filter((name) => input[name] !== FIRST[name]);
    const address = new URL(location.href);
    address.search = String(new URLSearchParams(changed.map((name) => [name, input[name]])));
    if (address.href !== location.href)
      history[isDraft ? "replaceState" : "pushState"]({}, "", address);
  }

  function field(name: keyof Typed, label: string): VNode {
    const onInput = (event: Event): void => {
      input[name] = (event.target as HTMLInputElement).value;
      writeAddress();
      isDraft = true;
    };
    const common = {
      value: input[name],
      onInput,
      onBlur: () => (isDraft = false),
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
    };
    const rows = Math.min(MOST_ROWS, Math.max(2, input.text.split("\n").length));
    const box = name === "text" ? h("textarea", { ...common, rows }) : h("input", common);
    const isUsed = name === "text" || !drawn.value || !("program" in drawn.value);
    return h("label", { class: name, hidden: !isUsed }, [h("span", label), box]);
  }

  function choose(example: Partial<Typed>): void {
    Object.assign(input, FIRST, example);
    writeAddress();
  }

  function codePanel(sketch: Sketch): VNode {
    const isHtml = language.value === "HTML";
    const code = isHtml ? htmlOf(sketch, scriptAddress()) : javaScriptOf(sketch);
    const tabs = (["HTML", "JavaScript"] as const).map((name) =>
      button(name, () => (language.value = name), { "aria-pressed": language.value === name }),
    );
    const href = notebookLink(cellOf(sketch), "") + ("program" in sketch ? "&sage" : "");
    return h("div", { class: "code-panel" }, [
      h("div", { class: "bar" }, [
        h("span", tabs),
        h(CopyButton, { text: code }),
        h("a", { href, target: "_self" }, "Notebook"),
      ]),
      h("pre", code),
      h(
        "p",
        { class: "hint" },
        isHtml ? hostingNote() : "For a project with a bundler, once claryplot is installed.",
      ),
    ]);
  }

  onMounted(() => {
    readAddress();
    addEventListener("popstate", readAddress);
    watch(input, () => {
      clearTimeout(timer);
      timer = window.setTimeout(redraw, isDraft ? TYPING_PAUSE : 0);
    });
    void redraw();
  });
  onBeforeUnmount(() => {
    latestRun++;
    clearTimeout(timer);
    removeEventListener("popstate", readAddress);
    shown?.destroy();
  });

  return () =>
    h("div", { class: "playground" }, [
      h("div", { class: "controls" }, [
        h("div", { class: "fields" }, [
          field("text", "Formulas, TeX or Sage"),
          field("from", "From"),
          field("to", "To"),
        ]),
        h(
          "div",
          { class: "chips" },
          EXAMPLES.map((example) => button(example.text, () => choose(example))),
        ),
      ]),
      h("div", { class: "result" }, [
        h("p", { role: "alert", class: ["message", { error: isError.value }] }, message.value),
        h("div", {
          ref: host,
          class: ["stage", { stale: !drawn.value }],
          inert: drawn.value ? undefined : true,
        }),
        h("p", { class: "hint" }, "Drag to pan. Pinch or Ctrl-scroll to zoom."),
      ]),
      drawn.value && codePanel(drawn.value),
    ]);
});
