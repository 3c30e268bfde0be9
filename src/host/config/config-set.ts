import type { ResolvedConfig } from "../../lint/engine";

/** The configs for every file under one config file, or one cascade of them. Paths are absolute. */
export interface ConfigSet {
  /** Nothing for a file that is ignored, or that no config matches. */
  configFor(file: string): ResolvedConfig | undefined;
  isDirectoryIgnored(directory: string): boolean;
  /** What `eslint --print-config` shows. */
  print(file: string): object | undefined;
}
