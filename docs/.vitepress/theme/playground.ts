// The first page's formula box, with its live figure.
import { formulaToTex, type Graphics, plot, type View } from "@claryplot/sdk";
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

const EXAMPLES = [
  { formula: "sin(x)/x", from: "-20", to: "20" },
  { formula: "tan(x)", from: "-2pi", to: "2pi" },
  { formula: "x sin(1/x)", from: "-0.4", to: "0.4" },
  { formula: "gamma(x)", from: "-4.5", to: "4.5" },
  { formula: "floor(x) + sqrt(frac(x))", from: "-3", to: "3" },
  { formula: "|zeta(1/2 + I x)|", from: "0", to: "50" },
];

export const FormulaPlayground = defineComponent(() => {
  const input = reactive({ ...EXAMPLES[0] });
  const message = ref("");
  const isError = ref(false);
  const host = ref<HTMLElement>();
  let view: View | undefined;

  function report(problem: unknown): void {
    isError.value = problem instanceof Error;
    message.value = problem instanceof Error ? problem.message : String(problem);
  }

  function figure(): Graphics {
    const graph = plot(input.formula, [input.from, input.to], {
      stylesheet: "auto",
      extend: true,
      onWarning: report,
    });
    // This finds a name with no value before the figure on show is given up.
    graph.bounds();
    return graph.with({ title: `$\\displaystyle y = ${formulaToTex(input.formula)}$` });
  }

  function redraw(): void {
    try {
      const next = figure();
      report("");
      if (view) {
        view.update(next);
        view.reset();
      } else {
        view = next.show(host.value);
        view.on("error", report);
      }
    } catch (error) {
      report(error);
    }
  }

  function field(name: keyof typeof input, label: string): VNode {
    const onInput = (event: Event): void => {
      input[name] = (event.target as HTMLInputElement).value;
    };
    const box = h("input", {
      value: input[name],
      onInput,
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
    });
    return h("label", { class: name }, [h("span", label), box]);
  }

  function button(label: string, onClick: () => void): VNode {
    return h("button", { type: "button", onClick }, label);
  }

  watch(input, redraw);
  onMounted(redraw);
  onBeforeUnmount(() => view?.destroy());

  return () =>
    h("div", { class: "playground" }, [
      h("div", { class: "fields" }, [
        field("formula", "Formula"),
        field("from", "From"),
        field("to", "To"),
      ]),
      h("pre", { role: "alert", class: { error: isError.value } }, message.value),
      h("div", { ref: host }),
      h("p", { class: "hint" }, [
        "Drag to pan. Pinch, or hold Ctrl and scroll, to zoom. ",
        button("Reset", () => view?.reset()),
      ]),
      h(
        "p",
        { class: "examples" },
        EXAMPLES.map((example) => button(example.formula, () => Object.assign(input, example))),
      ),
    ]);
});
