import type { WriteContext } from "../writer.ts";

const MILLISECONDS_BETWEEN_PAUSES = 50;

/** Waits for an encoder, but not once the export is cancelled. */
export async function whilePausing<Result>(
  work: Promise<Result>,
  context: WriteContext,
): Promise<Result> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const cancelled = new Promise<never>((_, reject) => {
    timer = setInterval(() => context.pause().catch(reject), MILLISECONDS_BETWEEN_PAUSES);
  });
  try {
    return await Promise.race([work, cancelled]);
  } finally {
    clearInterval(timer);
  }
}
