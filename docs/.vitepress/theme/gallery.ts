// The gallery's cards: all of them by section, or those that `only` names.
import { withBase } from "vitepress";
import { defineComponent, h, type VNode } from "vue";
import { data as sections } from "../examples/gallery.data.ts";
import type { Example } from "../examples/gallery.ts";
import type { Figure } from "../examples/run.ts";
import { LazyFigures } from "./lazy-figures.ts";
import { themed } from "./library.ts";

function card({ path, title, sentence, code }: Example): VNode {
  // A figure is a part of its card's link, unless it has something to drag.
  const interactive = /\bhandle\(/.test(code);
  const look = { interactive, toolbar: false, fontsize: 8 };
  const options = (figure: Figure): object => ({ ...themed(figure), ...look });
  return h("article", { class: ["card", { interactive }], key: path }, [
    h(LazyFigures, { code, options }),
    h("h3", h("a", { href: withBase(`${path}.html`) }, title)),
    h("p", sentence),
  ]);
}

function cards(examples: readonly Example[]): VNode {
  return h("div", { class: "cards" }, examples.map(card));
}

function exampleNamed(name: string): Example {
  const all = sections.flatMap(({ examples }) => examples);
  const example = all.find(({ path }) => path === `/gallery/${name}`);
  if (!example) throw new Error(`The gallery has no example ${name}.`);
  return example;
}

export const ExampleGallery = defineComponent(
  (props: { only?: string }) => () => {
    if (props.only) return cards(props.only.split(" ").map(exampleNamed));
    const links = sections.map(({ folder, title }) => h("a", { href: `#${folder}` }, title));
    return h("div", [
      h("nav", { class: "chips", "aria-label": "Sections" }, links),
      ...sections.flatMap(({ folder, title, examples }) => [
        h("h2", { id: folder }, title),
        cards(examples),
      ]),
    ]);
  },
  { props: ["only"] },
);
