import { cpSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { download } from "../download";

/** A release on npm, and the folder of it that holds the source. */
export const PACKAGES: { release: string; source?: string }[] = [
  { release: "axios@1.7.7" },
  { release: "commander@12.1.0" },
  { release: "express@4.21.1" },
  { release: "fastify@5.1.0" },
  { release: "jquery@3.7.1", source: "src" },
  { release: "lodash-es@4.17.21" },
  { release: "preact@10.24.3" },
  { release: "svelte@5.1.9", source: "src" },
  { release: "webpack@5.95.0" },
  { release: "@reduxjs/toolkit@2.3.0", source: "src" },
  { release: "@tanstack/react-query@5.59.16", source: "src" },
  { release: "@trpc/server@10.45.2", source: "src" },
  { release: "ajv@8.17.1", source: "lib" },
  { release: "effect@3.10.0", source: "src" },
  { release: "immer@10.1.1", source: "src" },
  { release: "mobx@6.13.5", source: "src" },
  { release: "ra-core@5.3.0", source: "src" },
  { release: "rxjs@7.8.1", source: "src" },
  { release: "zod@3.25.76", source: "src" },
];

/** A fresh copy of a release, or of one folder of it, without its own ESLint config. */
export function unpack(release: string, part: string, workspace: string): string {
  const original = download(release, workspace);
  const copy = path.join(original, "../copy");
  rmSync(copy, { recursive: true, force: true });
  const filter = (file: string) => !/^(\.eslint|eslint\.config)/.test(path.basename(file));
  cpSync(path.join(original, part), copy, { recursive: true, filter });
  return copy;
}

export function typescriptFiles(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.filter((file) => /\.[cm]?tsx?$/.test(file)).map((file) => path.join(folder, file));
}
