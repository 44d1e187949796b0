// Draws an example once it comes near the screen.
import type { View } from "@claryplot/sdk";
import { defineComponent, h, onBeforeUnmount, onMounted, ref } from "vue";
import type { Figure } from "../examples/run.ts";
import { figuresOf, messageOf } from "./library.ts";

interface Props {
  readonly code: string;
  readonly options: (figure: Figure) => object;
}

/** One example is built in each task, so that the page scrolls between them. */
let queue: Promise<unknown> = Promise.resolve();

export const LazyFigures = defineComponent(
  (props: Props) => {
    const host = ref<HTMLElement>();
    const state = ref<"waiting" | "drawn" | "failed">("waiting");
    const message = ref("");
    const views: View[] = [];
    let observer: IntersectionObserver | undefined;
    let isNear = false;
    let hasStarted = false;

    function fail(error: unknown): void {
      if (!host.value) return;
      message.value = messageOf(error);
      state.value = "failed";
    }

    async function draw(): Promise<void> {
      // It may have been scrolled past while it waited its turn.
      if (!isNear || hasStarted) return;
      hasStarted = true;
      const figures = await figuresOf(props.code);
      if (!host.value) return;
      // Every cell is in the grid before a figure measures its own.
      const cells = figures.map(() => document.createElement("div"));
      host.value.append(...cells);
      views.push(...figures.map((figure, i) => figure.show(cells[i], props.options(figure))));
      Promise.all(views.map((view) => view.settled())).then(() => (state.value = "drawn"), fail);
      await new Promise((resolve) => setTimeout(resolve));
    }

    onMounted(() => {
      observer = new IntersectionObserver(
        (entries) => {
          isNear = entries[entries.length - 1].isIntersecting;
          if (isNear) queue = queue.then(draw).catch(fail);
        },
        { rootMargin: "400px" },
      );
      if (host.value) observer.observe(host.value);
    });
    onBeforeUnmount(() => {
      isNear = false;
      observer?.disconnect();
      views.forEach((view) => view.destroy());
    });

    return () =>
      h("div", { class: "lazy-figures", "data-state": state.value }, [
        h("div", { ref: host, class: "figures" }),
        message.value ? h("p", { class: "message error" }, message.value) : null,
      ]);
  },
  { props: ["code", "options"] },
);
