// The hook script is a stored format. Any change to hooks/pre-commit needs a new format number, and the old text must
// stay recognisable here.
import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import path from "node:path";
import { joinWords, splitWords } from "./shell-words";

/** One run of hunklint that the script makes. */
export interface Check {
  /** From the top of the repository, as the script takes it: `.` or `./web`. */
  folder: string;
  /** The arguments that follow `--staged --fix`. */
  options: string[];
}

export interface Hook {
  /** `edited` has our marker but not our text: someone changed it, or a later release wrote it. */
  owner: "nobody" | "hunklint" | "edited" | "other";
  text: string;
  /** Empty for format 1, which does not say what project it was installed for. */
  checks: Check[];
}

export const HOOK_ARGUMENTS = ["--staged", "--fix"];

const MARKER = /^# hunklint hook, format \d+\./m;
const FORMAT_1_SHA256 = "d1fb99d095e44db5de9eeff6300cf84bae7821dcd1c186a1fb6e6eff3a761c49";
/** Of all that comes before the calls. */
const FORMAT_2_SHA256 = "3cf1bd9d95b7e95cf1bccd54465cb84a2df9a2192af200ed160fba68ea3fb0d2";
const CALL = /^\(?check ((?:'[^']*'|\\'|[^'\n)])*)/gm;

/** A checkout on Windows may have given the script CRLF, which sh cannot read. */
const withLineFeeds = (text: string) => text.replaceAll("\r\n", "\n");

export function hookScript(checks: readonly Check[]): string {
  const template = withLineFeeds(readFileSync(path.join(__dirname, "../hooks/pre-commit"), "utf8"));
  return template.slice(0, template.search(CALL)) + callsFor(checks);
}

function callsFor(checks: readonly Check[]): string {
  const calls = checks.map(({ folder, options }) => `check ${joinWords([folder, ...HOOK_ARGUMENTS, ...options])}`);
  // A lone call needs no subshell, so Node can take the shell's place.
  const lines =
    calls.length === 1 ? calls : ["failure=0", ...calls.map((call) => `(${call}) || failure=$?`), "exit $failure"];
  return `${lines.join("\n")}\n`;
}

function checksIn(script: string): Check[] {
  return [...script.matchAll(CALL)].map(([, line]) => {
    const [folder = "", ...rest] = splitWords(line);
    return { folder, options: rest.slice(HOOK_ARGUMENTS.length) };
  });
}

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

function isOfEarlierFormat(script: string, checks: readonly Check[]): boolean {
  if (sha256(script.replace(/ --no-stage\n$/, "\n")) === FORMAT_1_SHA256) return true;
  const calls = callsFor(checks);
  return script.endsWith(calls) && sha256(script.slice(0, -calls.length)) === FORMAT_2_SHA256;
}

/** Only a script exactly as a release wrote it is ours to replace or remove. */
export function readHook(file: string): Hook {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return { owner: stats ? "other" : "nobody", text: "", checks: [] };
  const text = withLineFeeds(readFileSync(file, "utf8"));
  const checks = checksIn(text);
  if (text === hookScript(checks) || isOfEarlierFormat(text, checks)) return { owner: "hunklint", text, checks };
  return { owner: MARKER.test(text) ? "edited" : "other", text, checks: [] };
}
