// WebKitGTK, through W3C WebDriver. Playwright's own WebKit is not among Debian's packages.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { test as base, expect } from "@playwright/test";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function request(url, method, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function browserAt(session) {
  const post = (path, body = {}) => request(session + path, "POST", body);
  const find = async (value) => (await post("/element", { using: "css selector", value }))[ELEMENT];
  /** Runs a function in the page, and waits for its result. */
  const evaluate = (work, ...args) =>
    post("/execute/sync", { script: `return (${work})(...arguments)`, args });
  return {
    evaluate,
    goto: (url) => post("/url", { url }),
    poll: (work, ...args) => expect.poll(() => evaluate(work, ...args), { timeout: 30_000 }),
    click: async (selector) => post(`/element/${await find(selector)}/click`),
    type: async (selector, text) => post(`/element/${await find(selector)}/value`, { text }),
    enterFrame: async (selector) =>
      post("/frame", { id: selector && { [ELEMENT]: await find(selector) } }),
    screenshot: async () => Buffer.from(await request(`${session}/screenshot`, "GET"), "base64"),
    /** With the mouse, through points of the viewport. */
    drag(...points) {
      const [first, ...rest] = points.map(([x, y]) => ({
        type: "pointerMove",
        x: Math.round(x),
        y: Math.round(y),
        duration: 50,
      }));
      const actions = [
        first,
        { type: "pointerDown", button: 0 },
        ...rest,
        { type: "pointerUp", button: 0 },
      ];
      return post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async webkit({}, use) {
    const port = await freePort();
    const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
      detached: true,
      stdio: "ignore",
    });
    await new Promise((resolve, reject) => {
      driver.on("spawn", resolve);
      driver.on("error", () =>
        reject(new Error("Install webkit2gtk-driver, xvfb, xauth and dbus-x11.")),
      );
    });
    const url = `http://127.0.0.1:${port}`;
    try {
      await expect(() => request(`${url}/status`, "GET")).toPass({ timeout: 20_000 });
      const { sessionId } = await request(`${url}/session`, "POST", { capabilities: {} });
      await use(browserAt(`${url}/session/${sessionId}`));
      await request(`${url}/session/${sessionId}`, "DELETE");
    } finally {
      // The whole group: the display, the driver and the browser.
      process.kill(-driver.pid);
    }
  },
});
