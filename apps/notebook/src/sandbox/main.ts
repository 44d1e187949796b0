// The sandbox's page. All outputs live in this one frame, since they share their cells' values.
// It lies behind the cells, and each output is placed where the app has left a gap for it.
import { element } from "../dom.ts";
import type { Cell } from "../format/notebook.ts";
import type { Report, Request } from "../protocol.ts";
import { Output } from "./output.ts";
import { Runner } from "./runner.ts";

interface Slot {
  readonly box: HTMLElement;
  readonly output: Output;
}

function serve(port: MessagePort): void {
  const runner = new Runner();
  const slots = new Map<number, Slot>();
  let tops = new Map<number, number>();
  const report = (type: Report["type"], cell: number, value: number): void =>
    port.postMessage({ type, cell, value });

  function addSlot(cell: number): Slot {
    const output = new Output();
    Object.assign(output.element, { tabIndex: 0, role: "group", ariaLabel: "Output" });
    // Tab leaves an output for the app's next control, not for the next output.
    const exit = (way: number): HTMLElement =>
      element("div", { tabIndex: 0, onfocus: () => report("leave", cell, way) });
    const box = element("div", { className: "slot" }, exit(-1), output.element, exit(1));
    box.style.top = `${tops.get(cell) ?? 0}px`;
    // WebKit does not follow :has(:empty) as the output fills.
    const hideIfEmpty = (): void => void (box.hidden = !output.element.firstChild);
    new MutationObserver(hideIfEmpty).observe(output.element, { childList: true });
    hideIfEmpty();
    new ResizeObserver(() => report("height", cell, box.offsetHeight)).observe(box);
    document.body.append(box);
    slots.set(cell, { box, output });
    return { box, output };
  }

  async function run(cell: number, program: Cell): Promise<void> {
    const { box, output } = slots.get(cell) ?? addSlot(cell);
    await runner.run(program, output, (line) => report("error", cell, line));
    report("done", cell, box.offsetHeight);
  }

  function focus({ element: output }: Output, isBackwards: boolean): void {
    const stops = output.querySelectorAll<HTMLElement>('[tabindex="0"], button, input, a[href]');
    const last = [...stops].findLast((stop) => stop.getClientRects().length > 0);
    (isBackwards && last ? last : output).focus();
  }

  port.onmessage = ({ data }: MessageEvent<Request>) => {
    const slot = "cell" in data ? slots.get(data.cell) : undefined;
    switch (data.type) {
      case "run":
        return void run(data.cell, { type: data.language, source: data.source });
      case "stop":
        return runner.stop();
      case "clear":
        slot?.output.clear();
        slot?.box.remove();
        return void slots.delete(data.cell);
      case "theme":
        return void document.documentElement.classList.toggle("dark", data.isDark);
      case "focus":
        return slot && focus(slot.output, data.isBackwards);
      case "place":
        tops = new Map(data.tops);
        for (const [cell, { box }] of slots) box.style.top = `${tops.get(cell) ?? 0}px`;
    }
  };
  report("ready", 0, 0);
}

// Another site could frame this page with no sandbox, and so run its code beside the app's storage.
if (origin === "null") {
  addEventListener("message", function connect({ source, ports }) {
    if (source !== parent || !ports[0]) return;
    removeEventListener("message", connect);
    serve(ports[0]);
  });
}
