// Joins PNG files into an animated one, by copying their chunks.
import { bigEndian, joinBytes, PlotError, PNG_SIGNATURE, pngChunk, quote } from "@claryplot/core";
import { integerFrom, type ReadersFor, snapshotOptions, tidyOptions } from "@claryplot/figure";

/** How long a frame of an `APngAssembler` shows: `delay` over `delayDenominator` seconds. */
export interface FrameDelayOptions {
  /** A whole number, in the unit that `delayDenominator` sets. Defaults to 200, or for one frame to the assembler's. */
  readonly delay?: number;
  /** How many of those units make a second. Defaults to 100, or for one frame to the assembler's. */
  readonly delayDenominator?: number;
}

/** The options of `APngAssembler`. */
export interface APngAssemblerOptions extends FrameDelayOptions {
  /** How many times it plays. Defaults to 0, which is for ever. */
  readonly numPlays?: number;
}

interface Picture {
  /** The chunks before the pixels, with IHDR first. */
  readonly opening: readonly Uint8Array[];
  /** The chunks that say how to read the pixels, as text that can be compared. */
  readonly format: string;
  readonly pixels: Uint8Array;
}

const DELAY_READERS = {
  delay: integerFrom(0, 0xffff),
  delayDenominator: integerFrom(1, 0xffff),
} satisfies ReadersFor<FrameDelayOptions>;

const READERS = {
  ...DELAY_READERS,
  numPlays: integerFrom(0, 2 ** 31 - 1),
} satisfies ReadersFor<APngAssemblerOptions>;

const FORMAT_CHUNKS = ["IHDR", "PLTE", "tRNS"];
const ANIMATION_CHUNKS = ["acTL", "fcTL"];
/** A chunk's length and type come before its data, and its checksum after. */
const [BEFORE_DATA, AFTER_DATA] = [8, 4];
const [KEEP_AFTERWARDS, REPLACE_PIXELS] = [0, 0];

function fault(problem: string, cure: string): PlotError {
  return new PlotError("invalid-argument", `${problem} ${cure}`);
}

function readPicture(file: unknown): Picture {
  const cure = 'Give the bytes of a PNG file, as from await figure.toBytes("png").';
  if (!(file instanceof Uint8Array) || PNG_SIGNATURE.some((byte, i) => file[i] !== byte))
    throw fault(`The picture is ${quote(file)}, which is no PNG.`, cure);
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const opening: Uint8Array[] = [];
  const pixels: Uint8Array[] = [];
  let format = "";
  for (let at = PNG_SIGNATURE.length; at + BEFORE_DATA + AFTER_DATA <= file.length;) {
    const chunk = file.subarray(at, at + BEFORE_DATA + view.getUint32(at) + AFTER_DATA);
    const type = String.fromCharCode(...chunk.subarray(4, BEFORE_DATA));
    if (opening.length === 0 && type !== "IHDR") break;
    if (type === "IEND" && pixels.length > 0) return { opening, format, pixels: joinBytes(pixels) };
    if (FORMAT_CHUNKS.includes(type)) format += chunk.join();
    if (type === "IDAT") pixels.push(chunk.subarray(BEFORE_DATA, -AFTER_DATA));
    else if (pixels.length === 0 && !ANIMATION_CHUNKS.includes(type))
      opening.push(Uint8Array.from(chunk));
    at += chunk.length;
  }
  throw fault("The picture is a PNG that is damaged or cut short.", cure);
}

/** Joins PNG files of one size into an animated PNG, in which each frame may have its own delay. */
export class APngAssembler {
  readonly #options: Required<APngAssemblerOptions>;
  readonly #chunks: Uint8Array[] = [];
  #first: Picture | undefined;
  #frames = 0;
  #sequence = 0;

  constructor(options?: APngAssemblerOptions) {
    const given = snapshotOptions(options, "The options of APngAssembler");
    const { numPlays, delay, delayDenominator } = tidyOptions(READERS, given, "APngAssembler");
    this.#options = {
      numPlays: numPlays ?? 0,
      delay: delay ?? 200,
      delayDenominator: delayDenominator ?? 100,
    };
  }

  /** Sets what a viewer shows if it cannot animate, in place of the first frame. Call it before `addFrame`. */
  setDefault(png: Uint8Array): void {
    if (this.#first)
      throw fault("There is a first picture already.", "Call setDefault once, before addFrame.");
    this.#first = readPicture(png);
    this.#chunks.push(pngChunk("IDAT", this.#first.pixels));
  }

  /** Adds a frame, from the bytes of a PNG file. */
  addFrame(png: Uint8Array, options?: FrameDelayOptions): void {
    const given = snapshotOptions(options, "The options of addFrame");
    const own = tidyOptions(DELAY_READERS, given, "addFrame");
    const { delay = this.#options.delay, delayDenominator = this.#options.delayDenominator } = own;
    const picture = readPicture(png);
    if (this.#first && this.#first.format !== picture.format) {
      const problem = `Frame ${this.#frames} differs from the first picture in its size or its kind of colour.`;
      throw fault(problem, "Save them all with the same width and height.");
    }
    const size = picture.opening[0].subarray(BEFORE_DATA, BEFORE_DATA + 8);
    const corner = [...bigEndian(0), ...bigEndian(0)];
    const timing = bigEndian((delay << 16) | delayDenominator);
    const control = [...size, ...corner, ...timing, KEEP_AFTERWARDS, REPLACE_PIXELS];
    this.#chunks.push(
      this.#numbered("fcTL", Uint8Array.from(control)),
      this.#first ? this.#numbered("fdAT", picture.pixels) : pngChunk("IDAT", picture.pixels),
    );
    this.#first ??= picture;
    this.#frames++;
  }

  /** The file, with the frames that have been added. */
  toBytes(): Uint8Array {
    if (!this.#first || this.#frames === 0)
      throw fault("The animation has no frames.", "Call addFrame first.");
    return joinBytes([
      Uint8Array.from(PNG_SIGNATURE),
      ...this.#first.opening,
      pngChunk("acTL", [...bigEndian(this.#frames), ...bigEndian(this.#options.numPlays)]),
      ...this.#chunks,
      pngChunk("IEND", []),
    ]);
  }

  #numbered(type: string, data: Uint8Array): Uint8Array {
    return pngChunk(type, joinBytes([Uint8Array.from(bigEndian(this.#sequence++)), data]));
  }
}
