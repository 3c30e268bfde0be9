import { readFileSync } from "node:fs";
import path from "node:path";
import { decodeSource } from "../../shared/text";

/** A file's text on the side that the host shows. It is empty if the file cannot be read. */
export function readText(root: string, file: string): string {
  try {
    return decodeSource(readFileSync(path.join(root, file))).text;
  } catch {
    return "";
  }
}

/** The fields of a JSON object; none if the text is something else. */
export function fieldsOf(text: string | undefined): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? "") };
  } catch {
    return {};
  }
}
