// Serves the page, the build and the peers on a free port of this machine.
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<link rel="stylesheet" href="/peers/uplot/dist/uPlot.min.css">
<body style="margin: 0"><script type="module" src="/page.js"></script>`;
const FOLDERS: Readonly<Record<string, string>> = {
  dist: "../../../dist/",
  peers: "../node_modules/",
};

export async function serve(): Promise<Server> {
  const input = fileURLToPath(new URL("page.ts", import.meta.url));
  const { output } = await build({ input, write: false, output: { minify: true } });

  async function contentOf(path: string): Promise<string | Buffer> {
    const [, first, ...rest] = path.split("/");
    const chunk = output.find(({ fileName }) => fileName === first);
    if (chunk?.type === "chunk") return chunk.code;
    return first === ""
      ? PAGE
      : readFile(new URL(FOLDERS[first] + rest.join("/"), import.meta.url));
  }
  const server = createServer(({ url = "" }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    const type = pathname.endsWith(".js")
      ? "javascript"
      : pathname.endsWith(".css")
        ? "css"
        : "html";
    contentOf(pathname).then(
      (content) => response.setHeader("content-type", `text/${type}; charset=utf-8`).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}
