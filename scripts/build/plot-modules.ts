import { build } from "rolldown";
import { builtWorkers } from "./plugins.ts";

/**
 * The modules that `plot` needs at once. As one file they reach a page in one request, where esbuild would
 * otherwise make two dozen, which also compress worse.
 */
export async function modulesOfPlot(): Promise<Set<string>> {
  const { output } = await build({
    input: "packages/sdk/src/constructors/plot.ts",
    plugins: [builtWorkers],
    write: false,
  });
  const chunks = output.filter((file) => file.type === "chunk");
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of needed)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  return new Set([...needed].flatMap(({ moduleIds }) => moduleIds));
}
