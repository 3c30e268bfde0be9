import { readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../plugins/install";
import type { Verdict } from "./check-plugin";

/** Checks a plugin that is installed in `folder`, in a process in which none of its caches is filled. */
export function checkInOwnProcess(name: string, folder: string): Verdict {
  const verdictFile = path.join(folder, "verdict.json");
  run(process.execPath, [path.join(__dirname, "start.cjs"), name, verdictFile], folder);
  return JSON.parse(readFileSync(verdictFile, "utf8"));
}
