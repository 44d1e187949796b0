// The notebook's main paths, in WebKit.
import { writeLink } from "../apps/notebook/src/format/link.ts";
import { serveSite } from "./site.ts";
import { test } from "./webkit.ts";

let site;
test.beforeAll(async () => (site = await serveSite()));
test.afterAll(() => site.close());

async function open(webkit, ...cells) {
  await webkit.goto(`${site.url}notebook/#notebook=${await writeLink({ title: "Trial", cells })}`);
  await webkit.poll(() => document.querySelector("iframe.is-ready") !== null).toBe(true);
}

const outputs = () =>
  Array.from(document.querySelectorAll(".output"), (output) => output.textContent);

test("cells run, figures show, and errors have their lines", async ({ webkit }) => {
  await open(
    webkit,
    { type: "sage", source: "plot(x^2)" },
    { type: "code", source: "function f() {\n  null.x;\n}\n1" },
    { type: "code", source: "1;\n\nf();" },
  );
  await webkit.poll(() => document.querySelector(".error-line")?.textContent).toBe("f();");
  await webkit.poll(() => document.querySelector(".gap").offsetHeight).toBeGreaterThan(300);
  await webkit.enterFrame("iframe");
  await webkit
    .poll(() => document.querySelector('[data-part="data"] path')?.getBoundingClientRect().width)
    .toBeGreaterThan(200);
  await webkit
    .poll(() => document.querySelector(".error").textContent)
    .toContain("Line 2 of another cell");
});

test("Stop ends a loop", async ({ webkit }) => {
  await open(webkit, { type: "code", source: "while (true);" });
  await webkit.click('[aria-label="Stop cell"]');
  await webkit.enterFrame("iframe");
  await webkit.poll(outputs).toEqual(["Stopped: The cell was stopped."]);
});

test("the notebook and a figure are offered as files", async ({ webkit }) => {
  // WebDriver cannot see a download, so this reads what the link would have saved.
  function catchDownloads() {
    const create = URL.createObjectURL;
    let latest;
    URL.createObjectURL = (blob) => create((latest = blob));
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = `${this.download} ${await latest.text()}`;
    };
  }
  const press = (name) =>
    [...document.querySelectorAll("button")]
      .find((one) => (one.ariaLabel ?? one.textContent) === name)
      .click();
  await open(webkit, { type: "code", source: 'plot("x", { title: "Line" })' });
  await webkit.evaluate(catchDownloads);
  await webkit.evaluate(press, "Save as a file");
  await webkit.poll(() => window.saved).toMatch(/^trial.notebook.json \{/);
  await webkit.enterFrame("iframe");
  await webkit.poll(() => document.querySelector('[aria-label="Download"]') !== null).toBe(true);
  await webkit.evaluate(catchDownloads);
  await webkit.evaluate(press, "Download");
  await webkit.evaluate(press, "Download PDF");
  await webkit.poll(() => window.saved?.slice(0, 13)).toBe("Line.pdf %PDF");
});
