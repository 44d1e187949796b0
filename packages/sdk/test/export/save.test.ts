import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test, vi } from "vitest";
import { animate, fromJSON, graphicsArray, plot, text } from "../../src/index.ts";
import { errorOf } from "../support.ts";
import { need, run, scratchFolder } from "../../../../test/programs.ts";

const FIGURE = plot("sin(x)", [0, 7], { legendLabel: "$\\sin x$" });
const waves = (count) =>
  animate(
    Array.from({ length: count }, (_, k) => `sin(x + ${k})`),
    { width: 160, height: 120 },
  );
const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test.each([
  ["svg", "<svg "],
  ["PNG", "\x89PNG"],
  ["pdf", "%PDF-"],
  ["eps", "%!PS-Adobe-3.0 EPSF"],
  ["ps", "%!PS-Adobe"],
  ["pgf", "%"],
  ["json", '{"format"'],
])(
  "a figure, an array and an inset save as %s, with the bytes of toBytes",
  async (extension, start) => {
    const folder = scratchFolder();
    for (const figure of [FIGURE, graphicsArray([FIGURE, FIGURE]), FIGURE.inset(plot("x"))]) {
      const path = await figure.save(join(folder, `a b.${extension}`));
      const bytes = readFileSync(path);
      expect(bytes.toString("latin1", 0, start.length)).toBe(start);
      expect(bytes.equals(await figure.toBytes(extension))).toBe(true);
    }
    expect(readdirSync(folder)).toEqual([`a b.${extension}`]);
  },
);

test.each([
  [{ figsize: [4, 3] }, [400, 300]],
  [{ figsize: [4, 3], dpi: 300 }, [1200, 900]],
  [{ width: 200, height: 100 }, [200, 100]],
  [{ width: 200, height: 100, dpi: 192 }, [400, 200]],
])("a PNG with %j has its pixels", async (options, size) => {
  const { width, height } = PNG.sync.read(Buffer.from(await FIGURE.toBytes("png", options)));
  expect([width, height]).toEqual(size);
});

test("options reach every format, and warnings come once", async () => {
  const { data } = PNG.sync.read(Buffer.from(await FIGURE.toBytes("png", { transparent: true })));
  expect(data[3]).toBe(0);
  expect(fromJSON(await FIGURE.toBytes("json", { title: "T" })).options.title).toBe("T");
  const onWarning = vi.fn();
  await animate([text("漢", [0, 0]), text("漢", [1, 0])]).toBytes("gif", { onWarning });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining("漢")]]);
});

test.each([
  [() => FIGURE.save("a.jpg"), "unsupported", /svg, png, pdf, eps, ps, pgf, html, json/],
  [() => FIGURE.save("folder.d/a"), "unsupported", /no extension/],
  [() => FIGURE.save("a.constructor"), "unsupported", /svg, png/],
  [() => FIGURE.save(), "invalid-argument", /Give a string/],
  [() => FIGURE.save("a.png", { dpl: 3 }), "unknown-option", /"dpi"/],
  [() => FIGURE.save("no/such/folder/a.svg"), "save-failed", /folder does not exist/],
  [() => waves(2).save("a.pdf"), "unsupported", /gif, png, apng, svg.*webm, mp4/],
  [() => plot(Math.sin).toBytes("html"), "unsupported", /formula/],
])("a bad request says why (%#)", async (request, code, message) => {
  expect(await rejection(request())).toMatchObject({
    name: "PlotError",
    code,
    message: expect.stringMatching(message),
  });
});

test.for(["gif", "png", "svg", "zip", "mp4"])(
  "a cancelled or failed .%s leaves the old file, and no other",
  async (extension, context) => {
    if (extension === "mp4") need(context, "ffmpeg");
    const folder = scratchFolder();
    const path = join(folder, `old.${extension}`);
    writeFileSync(path, "old");
    for (const last of [2, 5]) {
      const stopper = new AbortController();
      const onProgress = (done) => done === last && stopper.abort();
      expect(
        (await rejection(waves(5).save(path, { signal: stopper.signal, onProgress }))).name,
      ).toBe("AbortError");
    }
    const broken = waves(3).concat(animate([text("$\\nosuch$", [0, 0])]));
    expect((await rejection(broken.save(path))).code).toBe("invalid-tex");
    expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([
      [`old.${extension}`],
      "old",
    ]);
  },
);

test("progress counts the frames", async () => {
  const onProgress = vi.fn();
  await waves(3).toBytes("gif", { onProgress });
  expect(onProgress.mock.calls).toEqual([0, 1, 2, 3].map((done) => [done, 3]));
});

test("a link stays a link, a file keeps its mode, and a folder is not replaced", async () => {
  const folder = scratchFolder();
  const [real, link] = [join(folder, "real.svg"), join(folder, "link.svg")];
  writeFileSync(real, "old");
  chmodSync(real, 0o640);
  symlinkSync(real, link);
  await FIGURE.save(link);
  expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o640]);
  expect(readFileSync(real, "utf8")).toBe(await FIGURE.toSVG());
  mkdirSync(join(folder, "dir.svg"));
  expect((await rejection(FIGURE.save(join(folder, "dir.svg")))).message).toMatch(
    /a folder has that name/,
  );
});

test("numbered frames go in a folder, or in a ZIP file", async () => {
  const folder = await waves(3).png(join(scratchFolder(), "frames"));
  const names = ["00000000.png", "00000001.png", "00000002.png"];
  expect(readdirSync(folder)).toEqual(names);
  const zipped = unzipSync(await waves(3).toBytes("zip"));
  for (const name of names)
    expect(readFileSync(join(folder, name)).equals(zipped[name])).toBe(true);
});

test("the manual's methods name their files, which no shell sees", async (context) => {
  need(context, "ffmpeg", "ffprobe");
  const savefile = join(scratchFolder(), "-a; $(touch b) %d");
  const copy = join(scratchFolder(), "copy");
  const probe = (path) => {
    writeFileSync(copy, readFileSync(path));
    const entries = "stream=codec_name,pix_fmt,nb_read_frames";
    return String(
      run("ffprobe", [
        "-v",
        "error",
        "-count_frames",
        "-show_entries",
        entries,
        "-of",
        "csv=p=0",
        copy,
      ]),
    ).trim();
  };
  expect(probe(await waves(3).gif({ savefile }))).toMatch(/^gif,.*,3$/);
  expect(probe(await waves(3).apng({ savefile }))).toMatch(/^apng,.*,3$/);
  expect(
    probe(await waves(3).ffmpeg({ savefile, outputFormat: "mkv", pixFmt: "yuv444p" })),
  ).toMatch(/yuv444p,3$/);
  expect(await waves(3).ffmpeg({ savefile })).toBe(`${savefile}.mpg`);
  expect(readdirSync(join(savefile, ".."))).toHaveLength(4);
});

test("an empty animation cannot be saved", async () => {
  expect((await errorOf(() => animate([]))).message).toMatch(/no frames/);
});
