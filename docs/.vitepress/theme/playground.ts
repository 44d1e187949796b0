// The first page's formula box, with its live figure and the code that embeds it.
import type { View } from "@claryplot/sdk";
import {
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  reactive,
  ref,
  type VNode,
  watch,
} from "vue";
import { button, CopyButton } from "./buttons.ts";
import { loadLibrary, messageOf, notebookLink, scriptAddress } from "./library.ts";
import { callOf, figureOf, htmlOf, javaScriptOf, KINDS, type Sketch, SKETCHES } from "./sketch.ts";

const NOTES = {
  HTML: "Paste it into any page. To host the script yourself, copy the package's dist folder.",
  JavaScript: "For a project with a bundler, once claryplot is installed.",
};

export const FormulaPlayground = defineComponent(() => {
  const input = reactive({ ...SKETCHES[0] });
  /** The last input that could be drawn. The code on offer is always this one's. */
  const drawn = ref(SKETCHES[0]);
  const language = ref<keyof typeof NOTES>("HTML");
  const script = ref("dist/claryplot.min.js");
  const message = ref("");
  const isError = ref(false);
  const host = ref<HTMLElement>();
  let view: View | undefined;
  // A view may settle for an earlier drawing after it has for a later one.
  let latestRun = 0;
  let latestShown = 0;

  function report(problem: unknown): void {
    isError.value = problem instanceof Error;
    message.value = messageOf(problem);
  }

  async function redraw(): Promise<void> {
    const run = ++latestRun;
    try {
      const library = await loadLibrary();
      if (!host.value) return;
      const sketch: Sketch = { ...input };
      report("");
      const figure = figureOf(sketch, library).with({ onWarning: report });
      // This finds a name with no value before the figure on show is given up.
      figure.bounds();
      if (view) {
        view.update(figure);
        view.reset();
      } else {
        view = figure.show(host.value);
        view.on("error", report);
      }
      latestShown = run;
      await view.settled();
      if (run === latestShown) drawn.value = sketch;
    } catch (error) {
      if (run === latestRun) report(error);
    }
  }

  function field(name: "formula" | "from" | "to", label: string): VNode {
    const onInput = (event: Event): void => {
      input[name] = (event.target as HTMLInputElement).value;
    };
    const plainText = { spellcheck: false, autocapitalize: "off", autocomplete: "off" };
    const box = h("input", { value: input[name], onInput, ...plainText });
    return h("label", { class: name }, [h("span", label), box]);
  }

  function kindButtons(): VNode[] {
    return Object.entries(KINDS).map(([kind, { label }]) => {
      const first = SKETCHES.find((sketch) => sketch.kind === kind);
      const choose = (): void => void Object.assign(input, first);
      return button(label, choose, { "aria-pressed": input.kind === kind });
    });
  }

  function codePanel(): VNode {
    const sketch = drawn.value;
    const code = language.value === "HTML" ? htmlOf(sketch, script.value) : javaScriptOf(sketch);
    const tabs = (["HTML", "JavaScript"] as const).map((name) =>
      button(name, () => (language.value = name), { "aria-pressed": language.value === name }),
    );
    const href = notebookLink(callOf(sketch), sketch.formula);
    return h("div", { class: "code-panel" }, [
      h("div", { class: "bar" }, [
        h("span", tabs),
        h(CopyButton, { text: code }),
        h("a", { href, target: "_self" }, "Notebook"),
      ]),
      h("pre", code),
      h("p", { class: "hint" }, NOTES[language.value]),
    ]);
  }

  watch(input, redraw);
  onMounted(() => {
    script.value = scriptAddress();
    void redraw();
  });
  onBeforeUnmount(() => view?.destroy());

  return () =>
    h("div", { class: "playground" }, [
      h("div", { class: "controls" }, [
        h("div", { class: "kinds", role: "group", "aria-label": "Kind of plot" }, kindButtons()),
        h("div", { class: "fields" }, [
          field("formula", "Formula"),
          field("from", "From"),
          field("to", "To"),
        ]),
        h(
          "div",
          { class: "chips" },
          SKETCHES.filter(({ kind }) => kind === "plot").map((sketch) =>
            button(sketch.formula, () => Object.assign(input, sketch)),
          ),
        ),
      ]),
      h("div", { class: "result" }, [
        h("p", { role: "alert", class: ["message", { error: isError.value }] }, message.value),
        h("div", { ref: host, class: "stage" }),
        h("p", { class: "hint" }, "Drag to pan. Pinch or Ctrl-scroll to zoom."),
      ]),
      codePanel(),
    ]);
});
