// Cells of Sage, and tables.
import type { Table } from "@claryplot/sdk";
import { tableSourceOf } from "../format/table.ts";
import { library } from "./library.ts";
import type { Output } from "./output.ts";

function summaryOf(name: string, table: Table): string {
  const columns = Object.entries(table).map(([heading, values]) => {
    const value = values.find((one) => one !== null);
    const kind = value instanceof Date ? "dates" : typeof value === "string" ? "names" : "numbers";
    return `${name}[${JSON.stringify(heading)}]: ${values.length} ${kind}`;
  });
  return columns.join("\n");
}

export class OtherCells {
  readonly #sage = library.sageSession();
  /** Those that Sage has yet to be given. */
  #tables: Record<string, Table> = {};

  /** Returns the name that it defines. */
  readTable(source: string, output: Output): Record<string, Table> {
    const { name, options, text } = tableSourceOf(source);
    const table = library.readTable(text, options);
    this.#tables[name] = table;
    output.log("log", [summaryOf(name, table)]);
    return { [name]: table };
  }

  async runSage(
    source: string,
    output: Output,
    signal: AbortSignal,
    show: (value: unknown) => Promise<void>,
  ): Promise<void> {
    const names = this.#tables;
    this.#tables = {};
    const { outputs } = await this.#sage.run(source, { signal, names });
    for (const one of outputs) {
      signal.throwIfAborted();
      if (one.type === "typeset") await output.typeset(one.text);
      else await show(one.type === "text" ? one.text.trimEnd() : one.figure);
    }
  }
}
