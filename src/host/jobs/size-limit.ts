import type { Job, JobSettings } from "../../protocol/messages";
import { SCOPES } from "../../protocol/report";
import { decodeSource, isMinified } from "../../shared/text";

/** Parsing takes seconds for each megabyte, however small the edit is. */
const MAX_MEGABYTES = 1;
/** In minified code, one changed line is most of the file, with all its findings and their fixes. */
const MAX_MINIFIED_KILOBYTES = 256;

/** Why a file is not linted. The scopes of whole files take the time, and so does `affected`, to keep its promise. */
export function tooLargeToLint({ file: { bytes } }: Job, { scope }: JobSettings): string | undefined {
  if (SCOPES[scope].findings === "all" || SCOPES[scope].files === "affected") return undefined;
  const consequence = "which would take too long for a change (--scope files lints it)";
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) return `it is above ${MAX_MEGABYTES} MB, ${consequence}`;
  const isLargeBundle = bytes.length > MAX_MINIFIED_KILOBYTES * 1024 && isMinified(decodeSource(bytes).text);
  return isLargeBundle ? `it is minified and above ${MAX_MINIFIED_KILOBYTES} KB, ${consequence}` : undefined;
}
