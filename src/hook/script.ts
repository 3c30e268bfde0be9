import { lstatSync, readFileSync } from "node:fs";
import path from "node:path";

/** `edited` has our marker but not our text: someone changed it, or a later release wrote it. */
export type HookOwner = "nobody" | "hunklint" | "edited" | "other";

const MARKER = /^# hunklint hook, format \d+\./m;

/** A checkout on Windows may have given the script CRLF, which sh cannot read. */
const withLineFeeds = (text: string) => text.replaceAll("\r\n", "\n");

export function hookScript({ stage }: { stage: boolean }): string {
  const script = withLineFeeds(readFileSync(path.join(__dirname, "../hooks/pre-commit"), "utf8"));
  return stage ? script : script.replace(/\n$/, " --no-stage\n");
}

/** Only a script exactly as a release wrote it is ours to replace or remove. */
export function readHook(file: string): { owner: HookOwner; text: string } {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return { owner: "nobody", text: "" };
  if (!stats.isFile()) return { owner: "other", text: "" };
  const text = withLineFeeds(readFileSync(file, "utf8"));
  if ([true, false].some((stage) => text === hookScript({ stage }))) return { owner: "hunklint", text };
  return { owner: MARKER.test(text) ? "edited" : "other", text };
}
