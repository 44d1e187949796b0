import { createElement, type IconNode, Trash2, X } from "lucide";
import { element } from "../dom.ts";

function icon(shape: IconNode): SVGElement {
  return createElement(shape, { "aria-hidden": "true", width: 16, height: 16 });
}

export function iconButton(shape: IconNode, name: string, onclick: () => void): HTMLButtonElement {
  const properties = { className: "icon-button", title: name, ariaLabel: name, onclick };
  return element("button", properties, icon(shape));
}

/** What it deletes gives way to the next in line, which the second half of a double click must not delete too. */
export function binButton(name: string, remove: () => void): HTMLButtonElement {
  const button = iconButton(Trash2, name, remove);
  button.onclick = ({ detail }) => detail < 2 && remove();
  return button;
}

export function textButton(shape: IconNode, name: string, onclick: () => void): HTMLButtonElement {
  return element("button", { onclick }, icon(shape), element("span", {}, name));
}

/** In milliseconds. */
const NOTICE_LIFE = 8000;

export interface NoticeOptions {
  /** A problem stays until it is dismissed. */
  readonly isProblem?: boolean;
  readonly action?: readonly [name: string, act: () => void];
  /** It goes when `withdrawNotices` is given this. Defaults to the open notebook. */
  readonly cause?: "notebook" | "run" | "bin";
}

export const notices = element("div", { className: "notices", ariaLive: "polite" });

export function withdrawNotices(...causes: NonNullable<NoticeOptions["cause"]>[]): void {
  for (const cause of causes)
    notices.querySelectorAll(`.about-${cause}`).forEach((old) => old.remove());
}

/** Takes the place of the last notice of its kind. One that offers an action gives way to no plain one. */
export function notify(
  text: string,
  { isProblem, action, cause = "notebook" }: NoticeOptions = {},
): HTMLElement {
  const kind = isProblem ? "problem" : action ? `offer-${cause}` : "news";
  const notice = element(
    "div",
    { className: `notice ${kind} about-${cause}` },
    element("p", {}, text),
  );
  const dismiss = (): void => notice.remove();
  if (action) {
    const button = element("button", { onclick: dismiss }, action[0]);
    button.addEventListener("click", action[1]);
    notice.append(button);
  }
  notice.append(iconButton(X, "Dismiss", dismiss));
  if (isProblem) notice.role = "alert";
  else setTimeout(dismiss, NOTICE_LIFE);
  notices.querySelector(`.${kind}`)?.remove();
  notices.append(notice);
  return notice;
}

export function reportProblem(error: unknown): void {
  notify(error instanceof Error ? error.message : String(error), { isProblem: true });
}

export function openDialog(title: string, ...content: Node[]): void {
  const close = iconButton(X, "Close", () => dialog.close());
  const heading = element("div", { className: "heading" }, element("h2", {}, title), close);
  const dialog = element("dialog", { ariaLabel: title }, element("div", {}, heading, ...content));
  dialog.onclose = () => dialog.remove();
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  document.body.append(dialog);
  dialog.showModal();
}
