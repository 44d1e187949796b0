// Serves the built site, and prints its address.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { readArguments, SITE_FOLDER, stop } from "./options.ts";

const { host, port } = readArguments(
  { host: "localhost", port: "5173" },
  "npm start -- [--port 5173] [--host localhost]",
);
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  stop(`--port is "${port}". Give a whole number up to 65535, or 0 for any free port.`);
}

// With `dev`, files are looked up as they are asked for, so a new build shows at once.
const files = sirv(SITE_FOLDER, { dev: true, etag: true });
const server = createServer((request, response) => {
  // The notebook's sandbox has no origin, and nor has a page on disk that embeds a figure.
  response.setHeader("access-control-allow-origin", "*");
  files(request, response, () => {
    response.writeHead(404, { "content-type": "text/html" });
    response.end(readFileSync(join(SITE_FOLDER, "404.html")));
  });
});

server.on("error", (error) => {
  stop(`Cannot serve at ${host}:${port} (${error.message}). Give another --port or --host.`);
});
server.listen(Number(port), host, () => {
  const name = host.includes(":") ? `[${host}]` : host;
  const address = `http://${name}:${(server.address() as AddressInfo).port}/`;
  console.log(`\n  Docs      ${address}\n  Notebook  ${address}notebook/\n`);
});
