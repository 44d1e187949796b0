// Short messages at the foot of the page.
import { X } from "lucide";
import { element } from "../dom.ts";
import { iconButton } from "./buttons.ts";

/** In milliseconds. */
const NOTICE_LIFE = 8000;

interface NoticeOptions {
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
