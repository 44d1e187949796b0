// An example's own page: its live figure, and its code, which redraws it as it is edited.
import type { View } from "@claryplot/sdk";
import { useData } from "vitepress";
import { defineComponent, h, onBeforeUnmount, onMounted, ref } from "vue";
import { button, CopyButton } from "./buttons.ts";
import type { CodeEditor } from "./code-editor.ts";
import {
  figuresOf,
  hostingNote,
  loadLibrary,
  messageOf,
  notebookLink,
  scriptAddress,
  themed,
} from "./library.ts";

const TYPING_PAUSE_MS = 350;

/** Edits last as long as the tab does, so that Back finds them. Storage may be forbidden. */
function tabStorage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

export const ExampleEditor = defineComponent(
  (props: { source: string }, { slots }) => {
    const { page } = useData();
    const original = decodeURIComponent(props.source);
    const code = ref(original);
    const key = `claryplot-example:${page.value.relativePath}`;
    const state = ref<"waiting" | "drawn" | "failed">("waiting");
    const message = ref("");
    const stage = ref<HTMLElement>();
    const editorHost = ref<HTMLElement>();
    const isEditable = ref(false);
    let editor: CodeEditor | undefined;
    let shown: View | undefined;
    let timer: number | undefined;
    let latestRun = 0;

    function fail(error: unknown): void {
      message.value = messageOf(error);
      state.value = "failed";
    }

    /** The last good figure stays until the next one is whole. */
    async function redraw(): Promise<void> {
      const run = ++latestRun;
      const onWarning = (warning: string): void => {
        if (run === latestRun) message.value = warning;
      };
      let next: View | undefined;
      try {
        const figure = (await figuresOf(code.value)).at(-1);
        if (run !== latestRun || !stage.value) return;
        if (!figure) throw new Error('End the code with a figure, such as plot("sin(x)").');
        message.value = "";
        next = figure.show(stage.value, { ...themed(figure), onWarning });
        await next.settled();
        if (run !== latestRun) return;
        next.on("error", fail);
        [shown, next] = [next, shown];
        state.value = "drawn";
      } catch (error) {
        if (run === latestRun) fail(error);
      } finally {
        next?.destroy();
      }
    }

    function onChange(edited: string): void {
      code.value = edited;
      if (edited === original) tabStorage()?.removeItem(key);
      else tabStorage()?.setItem(key, edited);
      clearTimeout(timer);
      timer = window.setTimeout(redraw, TYPING_PAUSE_MS);
    }

    async function asHtml(): Promise<string> {
      const [library, { toHtml }] = await Promise.all([
        loadLibrary(),
        import("../examples/program.ts"),
      ]);
      message.value = hostingNote();
      return toHtml(code.value, Object.keys(library), scriptAddress());
    }

    onMounted(async () => {
      code.value = tabStorage()?.getItem(key) ?? original;
      void redraw();
      const { createEditor } = await import("./code-editor.ts");
      if (!editorHost.value) return;
      editor = createEditor(editorHost.value, code.value, onChange);
      isEditable.value = true;
    });
    onBeforeUnmount(() => {
      latestRun++;
      clearTimeout(timer);
      editor?.destroy();
      shown?.destroy();
    });

    return () =>
      h("div", { class: "example", "data-state": state.value }, [
        h("div", { ref: stage, class: "stage" }),
        h("div", { class: "code-panel" }, [
          h("div", { class: "bar" }, [
            h("span", "Edit the code"),
            button("Restore", () => editor?.replace(original), {
              disabled: code.value === original,
            }),
            h(CopyButton, { text: code.value }),
            h(CopyButton, {
              text: asHtml,
              name: "Copy as HTML",
              disabled: state.value !== "drawn",
            }),
            h(
              "a",
              { href: notebookLink(code.value, page.value.title), target: "_self" },
              "Open in notebook",
            ),
          ]),
          h(
            "p",
            { role: "alert", class: ["message", { error: state.value === "failed" }] },
            message.value,
          ),
          h("div", { ref: editorHost }),
          isEditable.value ? null : slots.default?.(),
        ]),
      ]);
  },
  { props: ["source"] },
);
