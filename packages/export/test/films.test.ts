import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { rgba, WHITE } from "@claryplot/core";
import { afterEach, expect, test, vi } from "vitest";
import { need, scratchFolder } from "../../../test/programs.ts";
import { writeGif } from "../src/gif/index.ts";
import { writeApng } from "../src/png/animated.ts";
import { rasterize } from "../src/raster/index.ts";
import { bytesOf } from "../src/raster/picture.ts";
import { writeWithFfmpeg } from "../src/video/ffmpeg.ts";
import { FFMPEG_FORMATS } from "../src/video/formats.ts";
import { writeWebCodecs } from "../src/video/index.ts";
import {
  box,
  collect,
  decodeFrames,
  filmOf,
  pixelAt,
  probe,
  QUIET,
  RED,
  sceneOf,
} from "./pixel-support.ts";

afterEach(() => vi.unstubAllEnvs());

const sliding = (i) => sceneOf([box(5 * i, 10, 10, 10, RED)]);

/** 600 colours that stay, above 120 that change. */
function colorful(i, background) {
  const staying = Array.from({ length: 600 }, (_, k) => {
    const [x, y] = [k % 60, Math.floor(k / 60)];
    return box(x, y, 1, 1, rgba(x / 60, y / 10, 0.5));
  });
  const changing = Array.from({ length: 120 }, (_, k) =>
    box(k % 40, 12 + Math.floor(k / 40), 1, 1, rgba(i / 4, k / 120, 1 - k / 120)),
  );
  return sceneOf([...background, ...staying, ...changing, box(12 * i, 25, 10, 10, RED)]);
}

async function saved(writer, film) {
  const file = join(scratchFolder(), "film");
  writeFileSync(file, await collect(writer(film, QUIET)));
  return file;
}

test("an APNG holds each frame exactly, with its delay and its count of plays", async (context) => {
  need(context, "ffmpeg");
  const scenes = [0, 1, 1, 4].map(sliding);
  const file = await saved(
    writeApng,
    filmOf(4, (i) => scenes[i], { delay: 100 / 30, iterations: 3 }),
  );
  const wanted = await Promise.all(scenes.map((scene) => rasterize(scene, QUIET)));
  expect(decodeFrames(file, 60, 40)).toEqual(
    wanted.map(({ pixels }) => Buffer.from(bytesOf(pixels))),
  );
  const bytes = readFileSync(file);
  const control = bytes.indexOf("fcTL") + 4;
  expect([bytes.readUInt16BE(control + 20), bytes.readUInt16BE(control + 22)]).toEqual([1, 30]);
  expect(bytes.readUInt32BE(bytes.indexOf("acTL") + 8)).toBe(3);
});

test.for([
  ["white", [box(0, 0, 60, 40, WHITE)], 255],
  ["clear", [], 0],
])("on %s, a GIF leaves no trail and does not flicker", async ([, background, alpha], context) => {
  need(context, "ffmpeg");
  const frames = decodeFrames(
    await saved(
      writeGif,
      filmOf(4, (i) => colorful(i, background)),
    ),
    60,
    40,
  );
  expect(frames).toHaveLength(4);
  frames.forEach((frame, i) => {
    expect(pixelAt(frame, 60, 12 * i + 5, 30)).toEqual([255, 0, 0, 255]);
    const behind = pixelAt(frame, 60, (12 * i + 53) % 60, 30);
    expect(alpha ? behind : behind.slice(3)).toEqual(new Array(alpha ? 4 : 1).fill(alpha));
    // A clear film is painted afresh each time, and a rare colour may have to give way.
    const shifts = frame.subarray(0, 2400).map((byte, at) => Math.abs(byte - frames[0][at]));
    expect(Math.max(...shifts)).toBeLessThanOrEqual(alpha ? 0 : 26);
  });
});

test.for([
  [100 / 30, 30],
  [0.5, 7],
  [250, 30],
])("a GIF with a delay of %f keeps its time", async ([delay, count], context) => {
  need(context, "ffprobe");
  const { packets } = probe(await saved(writeGif, filmOf(30, sliding, { delay })));
  expect(packets).toHaveLength(count);
  expect(packets.reduce((sum, packet) => sum + packet.duration, 0)).toBe(Math.round(30 * delay));
});

test.each([
  [0, 0],
  [1, undefined],
  [3, 2],
])("a GIF that plays %i times repeats %s times", async (iterations, repeats) => {
  const bytes = await collect(writeGif(filmOf(2, sliding, { iterations }), QUIET));
  const at = bytes.indexOf("NETSCAPE2.0");
  expect(at < 0 ? undefined : bytes.readUInt16LE(at + 13)).toBe(repeats);
});

test.for(FFMPEG_FORMATS)(
  "ffmpeg writes %s with the right size, colours and length",
  async (format, context) => {
    need(context, "ffmpeg", "ffprobe");
    const file = join(scratchFolder(), "-a: %d $(b).part");
    const scene = (i) => sceneOf([box(0, 0, 30, 30, i < 3 ? RED : rgba(0.2, 0.6, 0.4))], 63, 47);
    await writeWithFfmpeg(filmOf(5, scene, { delay: 30 }), QUIET, file, { format });
    const { streams, packets } = probe(file);
    const { width, height } = streams[0];
    expect([width, height]).toEqual(format === "gif" ? [63, 47] : [64, 48]);
    expect(packets).toHaveLength(format.startsWith("mp") && format !== "mp4" ? 75 : 5);
    const [count, seconds] = streams[0].r_frame_rate.split("/");
    expect((packets.length * seconds) / count).toBeCloseTo(1.5, 2);
    const last = decodeFrames(file, width, height).at(-1);
    const seen = [...pixelAt(last, width, 8, 8), ...pixelAt(last, width, 55, 40)];
    [51, 153, 102, 255, 255, 255, 255, 255].forEach((byte, i) =>
      expect(Math.abs(seen[i] - byte)).toBeLessThan(6),
    );
  },
);

test("a missing or failing encoder says what is wrong", async (context) => {
  need(context, "ffmpeg");
  const folder = scratchFolder();
  const write = (options) =>
    writeWithFfmpeg(filmOf(99, sliding), QUIET, join(folder, "film"), {
      format: "mp4",
      ...options,
    });
  await expect(write({ ffmpegOptions: ["-c:v", "nonesuch"] })).rejects.toMatchObject({
    code: "save-failed",
    message: expect.stringContaining("nonesuch"),
  });
  vi.stubEnv("FFMPEG", join(folder, "absent"));
  await expect(write()).rejects.toMatchObject({
    code: "missing-program",
    message: expect.stringContaining("ffmpeg.org"),
  });
  await expect(collect(writeWebCodecs(filmOf(1, sliding), QUIET, "webm"))).rejects.toMatchObject({
    code: "unsupported",
  });
});

test("when a frame throws, ffmpeg is ended and the error passes on", async (context) => {
  need(context, "ffmpeg");
  const spawn = vi.spyOn(process.getBuiltinModule("node:child_process"), "spawn");
  context.onTestFinished(() => spawn.mockRestore());
  const scene = (i) => (i < 5 ? sliding(i) : expect.unreachable("bad frame"));
  const writing = writeWithFfmpeg(filmOf(9, scene), QUIET, join(scratchFolder(), "film"), {
    format: "mp4",
  });
  await expect(writing).rejects.toThrow("bad frame");
  expect(spawn.mock.results[0].value.signalCode).toBe("SIGKILL");
});

test.for([
  ["GIF", (film) => collect(writeGif(film, QUIET))],
  ["APNG", (film) => collect(writeApng(film, QUIET))],
  [
    "video",
    (film) => writeWithFfmpeg(film, QUIET, join(scratchFolder(), "film"), { format: "avi" }),
  ],
])("%s holds no more pixels after 1,000 frames than after 10", async ([name, write], context) => {
  if (name === "video") need(context, "ffmpeg");
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const held = [];
  const scene = (i) => {
    if (i === 10 || i === 999) {
      // The second waits for the first to finish freeing.
      collectGarbage();
      collectGarbage();
      held.push(process.memoryUsage().arrayBuffers);
    }
    return sceneOf([box(i % 100, 10, 10, 10, RED)], 160, 120);
  };
  await write(filmOf(1000, scene));
  expect(held[1] - held[0]).toBeLessThan(10 * 4 * 160 * 120);
});
