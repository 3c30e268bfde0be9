import { applyEdits, type TextEdit } from "./edits";

/** A file as rules see it. */
export interface SourceText {
  /** Without the BOM. Every offset in a finding or an edit counts in this text. */
  text: string;
  hasBom: boolean;
}

export function decodeSource(bytes: Uint8Array): SourceText {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("utf8");
  const hasBom = text.startsWith("\uFEFF");
  return { text: hasBom ? text.slice(1) : text, hasBom };
}

/** Applies edits of the decoded text to the file's bytes. Every byte outside the edits stays as it was. */
export function editBytes(bytes: Uint8Array, edits: readonly TextEdit[]): Uint8Array {
  const { text, hasBom } = decodeSource(bytes);
  return Buffer.from((hasBom ? "\uFEFF" : "") + applyEdits(text, edits));
}
