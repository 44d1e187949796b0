// The script of an exported page: it runs each cell, and shows the result under it.
import type { CellType } from "../format/notebook.ts";
import { Output } from "../sandbox/output.ts";
import { Runner } from "../sandbox/runner.ts";

const darkness = matchMedia("(prefers-color-scheme: dark)");

function followTheme(): void {
  document.documentElement.classList.toggle("dark", darkness.matches);
}

async function runAll(): Promise<void> {
  const runner = new Runner();
  for (const code of document.querySelectorAll<HTMLElement>(".source")) {
    const output = new Output();
    const fold = code.parentElement as HTMLDetailsElement;
    fold.after(output.element);
    await runner.run(
      { type: code.dataset.type as CellType, source: code.textContent },
      output,
      () => {
        code.classList.add("has-error");
        fold.open = true;
      },
    );
  }
  document.body.ariaBusy = null;
}

followTheme();
darkness.addEventListener("change", followTheme);
void runAll();
