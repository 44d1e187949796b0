// Serves the page, the build and the peers on a free port of this machine.
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { FIRST_PAGES } from "./first-curve.ts";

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
    if (first === "first") return FIRST_PAGES[rest[0]];
    const chunk = output.find(({ fileName }) => fileName === first);
    if (chunk?.type === "chunk") return chunk.code;
    return first === ""
      ? PAGE
      : readFile(new URL(FOLDERS[first] + rest.join("/"), import.meta.url));
  }
  const packed = new Map<string, Promise<Buffer>>();
  const server = createServer(({ url = "" }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    const type = pathname.endsWith(".js")
      ? "javascript"
      : pathname.endsWith(".css")
        ? "css"
        : "html";
    const content = packed.get(pathname) ?? contentOf(pathname).then((plain) => gzipSync(plain));
    packed.set(pathname, content);
    content.then(
      (body) =>
        response
          .writeHead(200, {
            "content-type": `text/${type}; charset=utf-8`,
            "content-encoding": "gzip",
          })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}
