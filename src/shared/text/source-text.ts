import { applyEdits, type TextEdit } from "./edits";

/** `unknown` is bytes that are not valid UTF-8 and have no UTF-16 BOM: Windows-1252 or Shift-JIS, say. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "unknown";

/** A file as rules see it. */
export interface SourceText {
  /** Without the BOM. Every offset in a finding or an edit counts in this text. */
  text: string;
  hasBom: boolean;
  encoding: Encoding;
}

const BOM = "\uFEFF";
const REPLACEMENT_CHARACTER = "\uFFFD";

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** An unknown encoding is read as UTF-8, as ESLint reads it, with U+FFFD for the bytes that make no sense. */
export function decodeSource(bytes: Uint8Array): SourceText {
  const buffer = asBuffer(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) {
    return { text: buffer.toString("utf16le", 2), hasBom: true, encoding: "utf-16le" };
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    const wholeUnits = Buffer.from(buffer.subarray(2, bytes.length - (bytes.length % 2)));
    return { text: wholeUnits.swap16().toString("utf16le"), hasBom: true, encoding: "utf-16be" };
  }
  const text = buffer.toString("utf8");
  const hasBom = text.startsWith(BOM);
  const isValid = !text.includes(REPLACEMENT_CHARACTER) || buffer.equals(Buffer.from(text));
  return { text: hasBom ? text.slice(1) : text, hasBom, encoding: isValid ? "utf-8" : "unknown" };
}

/** Applies ordered edits of the decoded text to the file's bytes. Every byte outside the edits stays as it was. */
export function editBytes(bytes: Uint8Array, edits: readonly TextEdit[]): Uint8Array {
  return Buffer.from(applyEdits(byteString(bytes), toByteEdits(bytes, edits)), "latin1");
}

/** One character for each byte, so that code which works on text can work on bytes. */
export function byteString(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("latin1");
}

/** Turns ordered edits of the decoded text into edits of `byteString(bytes)`. */
export function toByteEdits(bytes: Uint8Array, edits: readonly TextEdit[]): TextEdit[] {
  const source = decodeSource(bytes);
  const byteOffsetOf = byteOffsets(bytes, source);
  return edits.map(({ range, text }) => ({
    range: [byteOffsetOf(range[0]), byteOffsetOf(range[1])],
    text: byteString(encode(text, source.encoding)),
  }));
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text);
}

/** Finds offsets of the decoded text in the bytes. They must be asked for in rising order. */
export function byteOffsets(bytes: Uint8Array, { text, hasBom, encoding }: SourceText): (offset: number) => number {
  if (encoding.startsWith("utf-16")) return (offset) => 2 * (offset + 1);
  const buffer = asBuffer(bytes);
  let reached = 0;
  let byteOffset = hasBom ? Buffer.byteLength(BOM) : 0;
  return (offset) => {
    text
      .slice(reached, offset)
      .split(REPLACEMENT_CHARACTER)
      .forEach((decodable, index) => {
        if (index > 0) byteOffset += replacedLength(buffer, byteOffset);
        byteOffset += Buffer.byteLength(decodable);
      });
    reached = offset;
    return byteOffset;
  };
}

/** One U+FFFD stands for a stray byte, for a sequence that was cut short, or for itself. */
function replacedLength(buffer: Buffer, start: number): number {
  let length = Math.min(3, buffer.length - start);
  while (length > 1 && buffer.toString("utf8", start, start + length) !== REPLACEMENT_CHARACTER) length--;
  return length;
}
