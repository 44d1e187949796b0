import { GIFEncoder } from "gifenc/dist/gifenc.esm.js";
import { rasterize } from "../raster/index.ts";
import type { PixelSize } from "../raster/size.ts";
import type { Film, FilmWriter, WriteContext } from "../writer.ts";
import { BLANK, channelsOf } from "./palette.ts";
import { Screen, type Update } from "./screen.ts";
import { gifDelays, gifRepeats, SHORTEST_DELAY } from "./timing.ts";

const [KEEP_AFTERWARDS, WIPE_AFTERWARDS] = [1, 2];

interface GifFrame extends Update, PixelSize {
  readonly delay: number;
  readonly isFirst: boolean;
}

async function* framesOf(film: Film, context: WriteContext): AsyncGenerator<GifFrame> {
  const delays = gifDelays(film);
  if (delays.includes(0))
    context.warn(
      `A GIF shows at most 50 frames a second, so some are left out. Give a delay of ${SHORTEST_DELAY} or more, or save an APNG.`,
    );
  let screen: Screen | undefined;
  let index = 0;
  for await (const scene of film.frames) {
    const delay = delays[index++];
    await context.pause();
    if (delay === 0) continue;
    const { width, height, pixels } = await rasterize(scene, context);
    screen ??= new Screen(pixels.length);
    yield { ...screen.update(pixels), width, height, delay, isFirst: index === 1 };
  }
}

export const writeGif: FilmWriter = async function* (film, context) {
  const repeat = gifRepeats(film);
  const encoder = GIFEncoder({ auto: false });
  const write = (
    { indices, width, height, palette, delay, isFirst }: GifFrame,
    isWiped: boolean,
  ): void =>
    encoder.writeFrame(indices, width, height, {
      palette: palette.map(channelsOf),
      first: isFirst,
      transparent: isWiped || indices.includes(BLANK),
      transparentIndex: BLANK,
      delay: 10 * delay,
      repeat,
      dispose: isWiped ? WIPE_AFTERWARDS : KEEP_AFTERWARDS,
    });

  encoder.writeHeader();
  // A frame says whether it is wiped afterwards, so it waits until the next is known.
  let waiting: GifFrame | undefined;
  let startsClear = false;
  for await (const frame of framesOf(film, context)) {
    if (waiting) write(waiting, frame.needsWipe);
    else startsClear = frame.indices.includes(BLANK);
    waiting = frame;
    yield encoder.bytes();
    encoder.reset();
  }
  if (waiting) write(waiting, startsClear);
  encoder.finish();
  yield encoder.bytes();
};
