import { existsSync } from "node:fs";
import { onPath } from "./chromium.ts";

/** The one that FIREFOX names, else one on the PATH. */
export function findFirefox(): string | undefined {
  const candidates = [process.env.FIREFOX ?? "", ...["firefox-esr", "firefox"].flatMap(onPath)];
  return candidates.find((path) => existsSync(path));
}
