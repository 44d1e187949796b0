// In a cell, the `save` of a figure offers a link in the output.
import type { Graphics } from "@claryplot/sdk";
import { FIGURE_CLASSES, lookOf, type Output } from "./output.ts";

interface Destination {
  readonly output: Output | undefined;
  readonly mayBeStyled: boolean;
}

/** The file has the figure as it is shown here. `destinationNow` is asked while the caller is still on the stack. */
export function offerSavedFiles(destinationNow: () => Destination): void {
  const prototypes: Pick<Graphics, "save" | "toBytes">[] = FIGURE_CLASSES.map(
    ({ prototype }) => prototype,
  );
  for (const prototype of prototypes) {
    prototype.save = async function (name, options) {
      const { output, mayBeStyled } = destinationNow();
      const extension = String(name).split(".").pop() ?? "";
      const look = /^json$/i.test(extension) ? {} : lookOf(this, mayBeStyled);
      output?.offerFile(name, await this.toBytes(extension, { ...look, ...options }));
      return name;
    };
  }
}
