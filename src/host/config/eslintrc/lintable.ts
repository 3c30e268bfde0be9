import path from "node:path";
import { isTypeScriptFile } from "../bundled-parser";
import type { ExtractedConfig } from "./library";

/**
 * An eslintrc config does not list its files: projects pass `--ext`, or name them in a hook. So a file counts when the
 * config is set up to parse its kind.
 */
export function isSetUpFor(file: string, { parser, parserOptions, processor }: ExtractedConfig): boolean {
  const extension = path.extname(file);
  if (processor?.endsWith(`/${extension}`)) return true;
  const parsers = `${parser?.id} ${JSON.stringify(parserOptions.parser, ["name", "meta", "ts"])}`;
  if (isTypeScriptFile(file)) return parsers.includes("typescript");
  if (extension === ".vue") return parsers.includes("vue-eslint-parser");
  const hasOwnParser = parser !== null && parser.id !== "espree";
  if (extension === ".jsx") return hasOwnParser || parserOptions.ecmaFeatures?.jsx === true;
  if (extension === ".mjs") return hasOwnParser || parserOptions.sourceType === "module";
  return extension === ".js" || extension === ".cjs";
}
