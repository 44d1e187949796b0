/** Milliseconds for which the browser may still need a download's address. */
const ADDRESS_LIFE = 60_000;

/** Offers a file to the reader. */
export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFE);
}
