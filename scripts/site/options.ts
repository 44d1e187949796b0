// What the site's commands share.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** The tests name a folder of their own, to leave alone a site that is being served. */
export const SITE_FOLDER = process.env.CLARYPLOT_SITE ?? join(ROOT, "site");

export function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The command's `--name value` pairs, over their defaults. */
export function readArguments<Name extends string>(
  defaults: Record<Name, string>,
  usage: string,
): Record<Name, string> {
  const options = Object.fromEntries(
    Object.keys(defaults).map((name) => [name, { type: "string" as const }]),
  );
  try {
    return { ...defaults, ...parseArgs({ options }).values };
  } catch (error) {
    return stop(`${(error as Error).message}\nUsage: ${usage}`);
  }
}

/** A path with a slash at each end. */
export function readBase(given: string): string {
  const parts = given.split("/").filter((part) => part !== "");
  if (parts.some((part) => !/^[\w.~@+-]+$/.test(part) || /^\.+$/.test(part))) {
    stop(`--base is "${given}". Give the site's path on its host, such as /maths/plots/.`);
  }
  return ["", ...parts, ""].join("/");
}
