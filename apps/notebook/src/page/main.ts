// The script of an exported page: it runs each cell, and shows the result under it.
import { Output } from "../sandbox/output.ts";
import { Runner } from "../sandbox/runner.ts";

const darkness = matchMedia("(prefers-color-scheme: dark)");

function followTheme(): void {
  document.documentElement.classList.toggle("dark", darkness.matches);
}

async function runAll(): Promise<void> {
  const runner = new Runner();
  for (const code of document.querySelectorAll(".source")) {
    const output = new Output();
    code.after(output.element);
    await runner.run(code.textContent, output, () => code.classList.add("has-error"));
  }
  document.body.ariaBusy = null;
}

followTheme();
darkness.addEventListener("change", followTheme);
void runAll();
