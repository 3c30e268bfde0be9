import { createRequire } from "node:module";
import path from "node:path";

/** Some plugins keep what they read only under the `eslint` command, and take any other program for an editor. */
export function passForEslintCommand(folder: string): void {
  try {
    const manifest = createRequire(path.join(folder, "package.json")).resolve("eslint/package.json");
    process.argv = [process.execPath, path.join(manifest, "../bin/eslint.js")];
  } catch {
    // With no ESLint there is no command to pass for. Our flags are still not for plugins to read.
    process.argv = process.argv.slice(0, 2);
  }
}
