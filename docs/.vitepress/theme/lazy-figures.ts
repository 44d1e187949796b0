// Draws an example once it comes near the screen.
import type { View } from "@claryplot/sdk";
import { defineComponent, h, onBeforeUnmount, onMounted, ref, shallowRef } from "vue";
import type { Figure } from "../examples/run.ts";
import { figuresOf, messageOf } from "./library.ts";

interface Props {
  readonly code: string;
  readonly options: (figure: Figure) => object;
}

/** Printing waits for nothing, so a distant example is run after this many milliseconds, and is only drawn later. */
const IDLE = 1000;
/** A view's method that draws it in full at once. */
const PRINT = Symbol.for("claryplot.print");

/** One example is built in each task, so that the page scrolls between them. */
const queues = { near: Promise.resolve(), far: Promise.resolve() };

export const LazyFigures = defineComponent(
  (props: Props) => {
    const host = ref<HTMLElement>();
    const state = ref<"waiting" | "drawn" | "failed">("waiting");
    const message = ref("");
    const views: View[] = [];
    let observer: IntersectionObserver | undefined;
    let isNear = false;
    let hasStarted = false;
    const figures = shallowRef<Figure[]>();

    function fail(error: unknown): void {
      if (!host.value) return;
      message.value = messageOf(error);
      state.value = "failed";
    }

    function show(): void {
      if (hasStarted || !figures.value || !host.value) return;
      hasStarted = true;
      // Every cell is in the grid before a figure measures its own.
      const cells = figures.value.map(() => document.createElement("div"));
      host.value.append(...cells);
      views.push(...figures.value.map((figure, i) => figure.show(cells[i], props.options(figure))));
      Promise.all(views.map((view) => view.settled())).then(() => (state.value = "drawn"), fail);
    }

    async function prepare(): Promise<void> {
      if (!host.value) return;
      figures.value ??= await figuresOf(props.code);
      // It may have been scrolled past while it waited its turn.
      if (isNear) show();
      await new Promise((resolve) => setTimeout(resolve));
    }

    function print(): void {
      if (hasStarted) return;
      show();
      views.forEach((view) => Reflect.get(view, PRINT).call(view));
    }

    onMounted(() => {
      observer = new IntersectionObserver(
        (entries) => {
          isNear = entries[entries.length - 1].isIntersecting;
          const enqueue = (name: keyof typeof queues): void =>
            void (queues[name] = queues[name].then(prepare).catch(fail));
          if (isNear) enqueue("near");
          else setTimeout(() => enqueue("far"), IDLE);
        },
        { rootMargin: "400px" },
      );
      if (host.value) observer.observe(host.value);
      addEventListener("beforeprint", print);
    });
    onBeforeUnmount(() => {
      isNear = false;
      observer?.disconnect();
      removeEventListener("beforeprint", print);
      views.forEach((view) => view.destroy());
    });

    return () =>
      h(
        "div",
        {
          class: "lazy-figures",
          "data-state": state.value,
          "data-printable": figures.value !== undefined,
        },
        [
          h("div", { ref: host, class: "figures" }),
          message.value ? h("p", { class: "message error" }, message.value) : null,
        ],
      );
  },
  { props: ["code", "options"] },
);
