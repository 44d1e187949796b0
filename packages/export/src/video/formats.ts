/** The file extensions that ffmpeg is asked to write. */
export const FFMPEG_FORMATS = [
  "webm",
  "mp4",
  "m4v",
  "mkv",
  "avi",
  "mov",
  "mpg",
  "mpeg",
  "ogg",
  "ogv",
  "wmv",
  "flv",
  "gif",
] as const;

export type FfmpegFormat = (typeof FFMPEG_FORMATS)[number];
