// The numbered objects of a PDF file, and the table that finds them.
import { joinBytes } from "@claryplot/core";
import { strToU8, zlibSync } from "fflate";

/** As big-endian UTF-16, in hexadecimal. */
export function utf16(text: string): string {
  return text
    .split("")
    .map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"))
    .join("");
}

export function textString(text: string): string {
  return `<feff${utf16(text)}>`;
}

/** Each method that adds an object returns a reference to it. */
export class PdfFile {
  private readonly bodies: Uint8Array[][] = [];

  /** For an object that is referred to before `fill` can write it. */
  reserve(): string {
    return `${this.bodies.push([])} 0 R`;
  }

  fill(reference: string, entries: string): string {
    this.bodies[Number.parseInt(reference) - 1] = [strToU8(`<<${entries}>>`)];
    return reference;
  }

  dictionary(entries: string): string {
    return this.fill(this.reserve(), entries);
  }

  stream(entries: string, content: string | Uint8Array): string {
    const bytes = typeof content === "string" ? strToU8(content) : content;
    return this.compressedStream(entries, zlibSync(bytes, { level: 4 }));
  }

  compressedStream(entries: string, data: Uint8Array): string {
    const head = `<<${entries}/Filter/FlateDecode/Length ${data.length}>>\nstream\n`;
    return `${this.bodies.push([strToU8(head), data, strToU8("\nendstream")])} 0 R`;
  }

  toBytes(catalog: string, info: string): Uint8Array {
    // The comment in high bytes marks the file as binary.
    const parts = [strToU8("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n", true) as Uint8Array];
    const table = ["0000000000 65535 f "];
    let offset = parts[0].length;
    this.bodies.forEach((body, i) => {
      table.push(`${String(offset).padStart(10, "0")} 00000 n `);
      for (const part of [strToU8(`${i + 1} 0 obj\n`), ...body, strToU8("\nendobj\n")]) {
        parts.push(part);
        offset += part.length;
      }
    });
    const trailer = `<</Size ${table.length}/Root ${catalog}/Info ${info}>>`;
    const end = [
      "xref",
      `0 ${table.length}`,
      ...table,
      "trailer",
      trailer,
      "startxref",
      offset,
      "%%EOF\n",
    ];
    return joinBytes([...parts, strToU8(end.join("\n"))]);
  }
}
