// Writes the reference's pages from the types.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Api, type ApiItem, type ApiOption, readApi } from "./index.ts";
import {
  heading,
  type Links,
  memberList,
  optionList,
  prose,
  signatureBlock,
  table,
  typeLine,
} from "./markdown.ts";
import { isType, type Topic, topicOf, TOPICS } from "./topics.ts";

export interface SidebarEntry {
  readonly text: string;
  readonly link: string;
}

export interface Page {
  /** With no extension. */
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

const FOLDER = fileURLToPath(new URL("../../docs/reference", import.meta.url));
const SHOW_OPTIONS = "[show options](show-options.md)";

function page(name: string, title: string, blocks: readonly string[]): Page {
  const body = blocks.filter(Boolean).join("\n\n");
  // The title's own anchor could be an export's, as "graphs" is.
  return { name, title, text: `${heading(1, title, "top")}\n\n${body}\n` };
}

/** Constructors first, since they are what a reader looks for, and aliases last. */
function rank(item: ApiItem): number {
  if (item.aliasOf) return 3;
  if (item.takesShowOptions) return 0;
  return item.kind === "class" ? 1 : 2;
}

function valuesOf(api: Api, topic: Topic): ApiItem[] {
  const values = api.exports.filter((item) => !isType(item) && topicOf(item) === topic);
  return values.sort((a, b) => rank(a) - rank(b));
}

function keyOf(options: readonly Pick<ApiOption, "name" | "doc">[]): string {
  return JSON.stringify(options.map(({ name, doc }) => [name, doc]).sort());
}

class Writer {
  readonly #api: Api;
  readonly #types: readonly ApiItem[];
  readonly #links = new Map<string, string>();
  /** A link to the list of each set of options, so that none is listed twice. */
  readonly #lists = new Map<string, string>();

  constructor(api: Api) {
    this.#api = api;
    this.#types = [...api.exports.filter(isType), ...api.supportingTypes].sort((a, b) =>
      a.name.localeCompare(b.name, "en"),
    );
    for (const { name } of this.#types) this.#links.set(name, `types.md#${name}`);
    for (const item of api.exports.filter((item) => !isType(item)))
      this.#links.set(item.name, `${topicOf(item).page}.md#${item.name}`);
    this.#links.set("ShowOptions", "show-options.md");
    const general = api.showOptions.filter(({ group }) => group !== "LegendOptions");
    this.#lists.set(keyOf(general), `the ${SHOW_OPTIONS}`);
  }

  get links(): Links {
    return this.#links;
  }

  index(): Page {
    const rows = TOPICS.map((topic) => [
      `[${topic.title}](${topic.page}.md)`,
      valuesOf(this.#api, topic)
        .map(({ name }) => `[\`${name}\`](${this.links.get(name)})`)
        .join(" "),
    ]);
    return page("index", "Reference", [
      `Every export of \`claryplot\`, from its types. The ${SHOW_OPTIONS} are listed once, and the forms that arguments may take are under [types](types.md).`,
      "An option that is `null` counts as not set. Each constructor of a plot also has `options`, its read-only defaults, and `withDefaults(options)`, which returns a constructor with others.",
      table(["Page", "Exports"], rows),
    ]);
  }

  topic(topic: Topic): Page {
    return page(topic.page, topic.title, [
      `For examples, see [the guide](../${topic.guide}.md).`,
      ...valuesOf(this.#api, topic).flatMap((item) => this.#value(item, topic)),
    ]);
  }

  showOptions(): Page {
    const { showOptions } = this.#api;
    const section = (isLegend: boolean): string => {
      const options = showOptions.filter(({ group }) => (group === "LegendOptions") === isLegend);
      return optionList(options, "show", this.links);
    };
    return page("show-options", "Show options", [
      "These belong to a whole figure. They may go to any constructor, and to `with`, `show`, `toSVG` and `save`. Where a constructor has an option of the same name, it is the constructor's own. For examples, see [figures](../figures.md).",
      heading(2, "The figure", "figure"),
      section(false),
      heading(2, "The legend", "legend"),
      "Each of these may also go in `legendOptions`, without its prefix.",
      section(true),
    ]);
  }

  /** It links to the lists of the topics, so it is written after them. */
  types(): Page {
    return page("types", "Types", [
      "The forms that arguments, options and results take.",
      ...this.#types.flatMap((item) => this.#type(item)),
    ]);
  }

  #type(item: ApiItem): string[] {
    const isExported = this.#api.exports.includes(item);
    const start = [
      heading(2, item.name, item.name),
      prose(item.doc) + (isExported ? "" : " It is not exported."),
    ];
    if (item.kind === "type") return [...start, typeLine(item, this.links)];
    const listed = this.#lists.get(keyOf(item.members));
    return [...start, listed ? `See ${listed}.` : memberList(item, this.links)];
  }

  #value(item: ApiItem, topic: Topic): string[] {
    const { name, aliasOf } = item;
    const title = heading(2, name, name);
    if (aliasOf) return [title, `Another name for [\`${aliasOf}\`](${this.links.get(aliasOf)}).`];
    const members = item.members.flatMap((member) => [
      heading(3, `${name}.${member.name}`, `${name}-${member.name}`),
      ...this.#body(member, `${name}.${member.name}`, topic),
    ]);
    return [title, ...this.#body(item, name, topic), ...members];
  }

  #body(item: ApiItem, name: string, topic: Topic): string[] {
    const start = [prose(item.doc), ...signatureBlock(item, this.links)];
    const { options, takesShowOptions } = item;
    if (options.length === 0)
      return [...start, takesShowOptions ? `It takes the ${SHOW_OPTIONS}.` : ""];

    const also = takesShowOptions ? `, and the ${SHOW_OPTIONS}` : "";
    const listed = this.#lists.get(keyOf(options));
    if (listed) return [...start, `It takes ${listed}${also}.`];
    const anchor = name.replace(".", "-");
    this.#lists.set(keyOf(options), `the options of [\`${name}\`](${topic.page}.md#${anchor})`);
    return [...start, `It takes these options${also}.`, optionList(options, anchor, this.links)];
  }
}

export function referencePages(api: Api): Page[] {
  const writer = new Writer(api);
  const topics = TOPICS.map((topic) => writer.topic(topic));
  return [writer.index(), ...topics, writer.showOptions(), writer.types()];
}

/** Writes docs/reference afresh, and returns its entries for the sidebar. */
export function writeReference(api: Api = readApi()): SidebarEntry[] {
  const pages = referencePages(api);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, text } of pages) writeFileSync(join(FOLDER, `${name}.md`), text);
  return pages.map(({ name, title }) =>
    name === "index"
      ? { text: "All exports", link: "/reference/" }
      : { text: title, link: `/reference/${name}` },
  );
}
