// "claryplot/react": a figure as a component.
import { messageOf } from "@claryplot/core";
import { Animation, type AnyFigure, type Interaction, type View } from "@claryplot/sdk";
import {
  createElement,
  type HTMLAttributes,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from "react";

type Shown = AnyFigure | Interaction;

/** The properties of `Plot`. Any others go to its outer `div`. */
export interface PlotProps extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  /** A figure, or a function that returns one. What the function throws is shown, and unmounts nothing. */
  readonly figure: Shown | (() => Shown);
  /** Called with each new view, for its events and its methods. */
  readonly onView?: (view: View) => void;
}

const MESSAGE_STYLE = { whiteSpace: "pre-wrap", font: "13px/1.4 monospace", color: "#d1242f" };

/** A live figure. A new one keeps the window only if the reader has moved it. On a server it is an empty box. */
export function Plot({ figure, onView, ...rest }: PlotProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const live = useRef<{ view: View; isFilm: boolean }>(undefined);
  const [message, setMessage] = useState("");

  function close(): void {
    live.current?.view.destroy();
    live.current = undefined;
  }

  useEffect(() => {
    let isCurrent = true;
    async function draw(): Promise<void> {
      const shown = typeof figure === "function" ? figure() : figure;
      if (live.current && !live.current.isFilm && !(shown instanceof Animation)) {
        live.current.view.update(shown, { keep: "changes" });
      } else {
        close();
        live.current = { view: shown.show(box.current), isFilm: shown instanceof Animation };
        onView?.(live.current.view);
      }
      await live.current.view.settled();
    }
    draw().then(
      () => isCurrent && setMessage(""),
      // A view that has never drawn shows the message itself.
      (error: unknown) =>
        isCurrent &&
        setMessage(box.current?.textContent?.includes(messageOf(error)) ? "" : messageOf(error)),
    );
    return () => void (isCurrent = false);
  }, [figure]);

  useEffect(() => close, []);

  const alert = message && createElement("div", { role: "alert", style: MESSAGE_STYLE }, message);
  return createElement("div", rest, createElement("div", { ref: box }), alert);
}
