import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { run } from "../plugins/install";
import type { Verdict } from "./check-plugin";

/** Checks a plugin that is installed in `folder`, in a process in which none of its caches is filled. */
export function checkInOwnProcess(name: string, folder: string): Verdict {
  const scratch = mkdtempSync(path.join(folder, "check-"));
  try {
    const verdictFile = path.join(scratch, "verdict.json");
    run(process.execPath, [path.join(__dirname, "start.cjs"), name, verdictFile], scratch);
    return JSON.parse(readFileSync(verdictFile, "utf8"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
