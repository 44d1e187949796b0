// One SVG document that shows each frame in turn. A viewer that cannot animate shows the first.
import {
  idOf,
  sceneToNodes,
  serialize,
  startTag,
  SVG_NAMESPACE,
  type SvgNode,
} from "@claryplot/svg";
import type { Film } from "./writer.ts";

function timerOf(frame: number, { length, delay, iterations }: Film): SvgNode {
  const steps = [
    ...(frame > 0 ? [[0, "none"]] : []),
    [frame / length, "inline"],
    ...(frame < length - 1 ? [[(frame + 1) / length, "none"]] : []),
  ];
  const attributes = {
    attributeName: "display",
    calcMode: "discrete",
    keyTimes: steps.map(([time]) => Number(Number(time).toFixed(8))).join(";"),
    values: steps.map(([, value]) => value).join(";"),
    dur: `${Number(((length * delay) / 100).toFixed(6))}s`,
    repeatCount: iterations === 0 ? "indefinite" : String(iterations),
    fill: "freeze",
  };
  return { tag: "animate", attributes, children: [] };
}

/** In characters. Anything shorter is not worth a reference. */
const LEAST_SHARED = 300;

/** What an earlier frame has drawn is used again. `earlier` holds the ids that have been written. */
function shared(node: SvgNode | string, earlier: Set<string>): SvgNode | string {
  if (typeof node === "string" || node.tag === "tspan") return node;
  const text = serialize(node);
  if (text.length < LEAST_SHARED) return node;
  const id = idOf(text);
  if (earlier.has(id)) return { tag: "use", attributes: { href: `#${id}` }, children: [] };
  earlier.add(id);
  return {
    ...node,
    attributes: { ...node.attributes, id },
    children: node.children.map((child) => shared(child, earlier)),
  };
}

export async function* writeAnimatedSvg(film: Film): AsyncIterable<string> {
  const defined = new Set<string>();
  const written = new Set<string>();
  let frame = 0;
  for await (const scene of film.frames) {
    const root = sceneToNodes(scene);
    const nodes = root.children.filter((child) => typeof child !== "string");
    const words = nodes.filter(({ tag }) => tag === "title" || tag === "desc");
    if (frame === 0) {
      yield `${startTag({ ...root, attributes: { xmlns: SVG_NAMESPACE, ...root.attributes } })}>`;
      yield words.map(serialize).join("");
    }
    // Frames share their clips and glyphs, and an id may stand only once.
    const clips = (nodes.find(({ tag }) => tag === "defs")?.children ?? []).map(serialize);
    const fresh = clips.filter((clip) => !defined.has(clip));
    for (const clip of fresh) defined.add(clip);
    if (fresh.length > 0) yield `<defs>${fresh.join("")}</defs>`;
    const content = nodes.filter((node) => node.tag !== "defs" && !words.includes(node));
    const attributes = { "data-part": "frame", display: frame > 0 ? "none" : undefined };
    yield serialize({
      tag: "g",
      attributes,
      children: [timerOf(frame++, film), ...content.map((node) => shared(node, written))],
    });
  }
  yield "</svg>";
}
