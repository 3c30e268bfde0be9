import { cpSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { download } from "../download";

/** A release on npm, and for TypeScript, the folder of it that holds the source. */
export const PACKAGES: { release: string; typescript?: string }[] = [
  { release: "axios@1.7.7" },
  { release: "commander@12.1.0" },
  { release: "express@4.21.1" },
  { release: "fastify@5.1.0" },
  { release: "lodash-es@4.17.21" },
  { release: "preact@10.24.3" },
  { release: "webpack@5.95.0" },
  { release: "@reduxjs/toolkit@2.3.0", typescript: "src" },
  { release: "@tanstack/react-query@5.59.16", typescript: "src" },
  { release: "@trpc/server@10.45.2", typescript: "src" },
  { release: "ajv@8.17.1", typescript: "lib" },
  { release: "immer@10.1.1", typescript: "src" },
  { release: "mobx@6.13.5", typescript: "src" },
  { release: "rxjs@7.8.1", typescript: "src" },
  { release: "zod@3.25.76", typescript: "src" },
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
