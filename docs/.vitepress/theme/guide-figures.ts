// The figures under a block of the guide. They keep the default look, which the guide describes.
import { defineComponent, h } from "vue";
import { LazyFigures } from "./lazy-figures.ts";

export const GuideFigures = defineComponent(
  (props: { source: string }) => () =>
    h(LazyFigures, {
      class: "guide-figures",
      code: decodeURIComponent(props.source),
      options: () => ({}),
    }),
  { props: ["source"] },
);
