import { Copy, X } from "lucide";
import { element } from "../dom.ts";
import { writeLink } from "../format/link.ts";
import type { Notebook } from "../format/notebook.ts";
import { iconButton, textButton } from "./buttons.ts";
import { renderMarkdown } from "./markdown.ts";

/** In characters. */
const LONG_LINK = 8000;

function openDialog(title: string, ...content: Node[]): void {
  const close = iconButton(X, "Close", () => dialog.close());
  const heading = element("div", { className: "heading" }, element("h2", {}, title), close);
  const dialog = element("dialog", { ariaLabel: title }, element("div", {}, heading, ...content));
  dialog.onclose = () => dialog.remove();
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  document.body.append(dialog);
  dialog.showModal();
}

export async function openShare(notebook: Notebook): Promise<void> {
  const packed = await writeLink(notebook);
  const folds = element("input", { type: "checkbox", checked: true });
  const linkNow = (): string =>
    new URL(`#${folds.checked ? "read&" : ""}notebook=${packed}`, location.href).href;
  folds.onchange = () => (field.value = linkNow());
  const field = element("input", { value: linkNow(), readOnly: true, ariaLabel: "Link" });
  field.onfocus = () => field.select();
  const warning =
    packed.length > LONG_LINK ? "Some mail and chat programs cut a link this long." : "";
  const status = element("p", { role: "status" }, warning);
  const copy = textButton(Copy, "Copy", async () => {
    try {
      await navigator.clipboard.writeText(field.value);
      status.textContent = `Copied. ${warning}`;
    } catch {
      field.focus();
      status.textContent = "The browser refused. The link is selected: copy it yourself.";
    }
  });
  Object.assign(copy, { className: "primary", autofocus: true });
  const about =
    "The link holds the whole notebook as it is now, and nothing is uploaded. Whoever opens it gets a copy.";
  const row = element("div", { className: "row" }, field, copy);
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  const reach =
    " This site is on your own machine, so the link opens only here. To send the notebook, export it.";
  openDialog(
    "Share",
    element("p", {}, isLocal ? about + reach : about),
    row,
    element("label", {}, folds, "Open it for reading, with the code folded away"),
    status,
  );
}

const HELP = `
| Key | Effect |
| --- | --- |
| Shift-Enter | Runs the cell and goes to the next |
| Ctrl-Enter | Runs the cell and stays |
| Ctrl-Space | Completes a function, a method or an option |
| Escape | Leaves a cell's editor. Enter goes back in |
| Double click | Edits a text cell |
| Ctrl-Z | Undoes typing; outside a cell, undoes adding, moving or deleting |

On a Mac, ⌘ stands for Ctrl with Enter and Z. Point at a function or an option to read what it means. A cell shows its last value, and
\`display(value)\` shows more. Drop a CSV file here to plot it. Text cells take Markdown, with TeX between \`$\` signs.
`;

export function openHelp(): void {
  openDialog("Help", element("div", { className: "prose", innerHTML: renderMarkdown(HELP) }));
}
