/** A Sage program's fault starts with its own line, which is not that of the file round it. */
export function withoutPlace(message: string): string {
  return message.replace(/^Line \d+, column \d+: /, "");
}
