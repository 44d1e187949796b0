// What ffmpeg is told for each format. Codecs are left to it, since builds differ in which they have.
import { gifRepeats } from "../gif/timing.ts";
import type { PixelSize } from "../raster/size.ts";
import type { Film } from "../writer.ts";
import type { FfmpegFormat } from "./formats.ts";

/** ffmpeg's name for the matrix from RGB. Codecs that cannot name theirs are read with the older. */
type ColorMatrix = "bt709" | "smpte170m";

function yuv(matrix: ColorMatrix, ...filters: string[]): string[] {
  const scale = `scale=out_color_matrix=${matrix}:out_range=tv:flags=accurate_rnd+full_chroma_int`;
  return [
    ...["-vf", [scale, ...filters].join(","), "-pix_fmt", "yuv420p"],
    ...["-colorspace", matrix, "-color_range", "tv"],
    ...["-color_primaries", "bt709", "-color_trc", "iec61966-2-1"],
  ];
}

/** A palette for each frame, since one for all would keep every frame in memory. */
const GIF_FILTER =
  "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";

function outputArguments(format: FfmpegFormat, film: Film): string[] {
  const modern = [...yuv("bt709"), "-crf", "18"];
  const older = [...yuv("smpte170m"), "-q:v", "2"];
  switch (format) {
    case "webm":
      return ["-f", "webm", ...modern, "-b:v", "0", "-cpu-used", "4"];
    case "mp4":
    case "m4v":
      return ["-f", "mp4", ...modern, "-movflags", "+faststart"];
    case "mov":
      return ["-f", "mov", ...modern, "-movflags", "+faststart"];
    case "mkv":
      return ["-f", "matroska", ...modern];
    case "avi":
      return ["-f", "avi", ...older];
    case "wmv":
      return ["-f", "asf", ...older];
    case "flv":
      return ["-f", "flv", ...older];
    case "ogg":
    case "ogv":
      // Theora drops a repeated frame, unless it is a key frame.
      return ["-f", "ogg", ...yuv("smpte170m"), "-q:v", "9", "-g", "1"];
    case "mpg":
    case "mpeg": {
      // MPEG has only a few rates, so frames are repeated to fill the time.
      const rate = film.delay % 4 === 0 ? 25 : 50;
      return ["-f", "mpeg", ...yuv("smpte170m", `fps=${rate}`), "-q:v", "2"];
    }
    case "gif": {
      const lastDelay =
        Math.round(film.length * film.delay) - Math.round((film.length - 1) * film.delay);
      const timing = ["-loop", `${gifRepeats(film)}`, "-final_delay", `${lastDelay}`];
      return ["-f", "gif", "-vf", GIF_FILTER, ...timing];
    }
  }
}

/** All but the name of the file to write. */
export function ffmpegArguments(
  format: FfmpegFormat,
  film: Film,
  { width, height }: PixelSize,
): string[] {
  return [
    ...["-hide_banner", "-loglevel", "error", "-y"],
    ...["-f", "rawvideo", "-pixel_format", "rgba", "-video_size", `${width}x${height}`],
    ...["-framerate", `100/${film.delay}`, "-i", "pipe:0"],
    // Leaves out the random ids that would make each file differ.
    ...["-fflags", "+bitexact"],
    ...outputArguments(format, film),
  ];
}
