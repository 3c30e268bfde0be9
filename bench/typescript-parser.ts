// Compares the bundled parser's trees, tokens and comments with typescript-eslint's, on real code. Needs the network.
// Usage: npx tsx bench/typescript-parser.ts [--keep FOLDER]. --keep reuses downloads.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import * as oracle from "@typescript-eslint/parser";
import type { Parser, ParserResult } from "../src/lint/engine";
import { typescriptParser } from "../src/lint/typescript";
import { PACKAGES, typescriptFiles, unpack } from "./default-config/packages";

/** In `{a.b}` inside JSX, typescript-eslint gives the names the token type of JSX's own. We follow espree. */
const isKnown = (ours: unknown, theirs: unknown) => ours === "Identifier" && theirs === "JSXIdentifier";

function firstDifference(ours: unknown, theirs: unknown, at: string): string | undefined {
  if (ours === theirs || isKnown(ours, theirs)) return undefined;
  if (!(ours instanceof Object && theirs instanceof Object)) return `${at} is ${ours}, not ${theirs}`;
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const difference = firstDifference(Reflect.get(ours, key), Reflect.get(theirs, key), `${at}.${key}`);
    if (difference) return difference;
  }
  return undefined;
}

function compare(filePath: string): string | undefined {
  // Engines hand a parser a shebang as a comment.
  const text = readFileSync(filePath, "utf8").replace(/^#!/, "//");
  const [ours, theirs] = [typescriptParser, oracle as Parser].map(
    (parser) => parser.parseForESLint!(text, { filePath, sourceType: "module" }) as ParserResult,
  );
  return firstDifference(ours.ast, theirs.ast, `${filePath}: Program`);
}

const { values } = parseArgs({ options: { keep: { type: "string" } } });
const workspace = values.keep ?? mkdtempSync(path.join(tmpdir(), "hunklint-typescript-parser-"));
try {
  const files = PACKAGES.flatMap(({ release }) => typescriptFiles(unpack(release, ".", workspace)));
  const differences = files.flatMap((file) => compare(file) ?? []);
  for (const difference of differences) console.log(difference);
  console.log(`${files.length - differences.length} of ${files.length} files agree.`);
  if (differences.length > 0) process.exitCode = 1;
} finally {
  if (values.keep === undefined) rmSync(workspace, { recursive: true, force: true });
}
