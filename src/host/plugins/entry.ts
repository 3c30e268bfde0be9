import type { RuleReads, UnsafeFix } from "../../lint/engine";

/** Names of rules, without a prefix and separated by white space. */
export type RuleNames = string;

export const namesIn = (names: RuleNames = ""): string[] => names.match(/\S+/g) ?? [];

export interface RuleGroup {
  reads: RuleReads;
  /** See `FoundRule.settingsFiles`. */
  settingsFiles?: readonly string[];
  /** Narrows the group to some of the entry's versions. */
  versions?: string;
  names: RuleNames;
}

/** The variables in which a package keeps what it has learnt of other files. It exports none of them. */
export interface CachePatch {
  /** Finds their declarations in a module's source, and captures each name. */
  declaration: RegExp;
  /** They are slow to fill, so an edit drops only that file's entry. A copy that has none of them cannot be patched. */
  parsedModules: string[];
  /** Resolved paths, which no edit changes. */
  resolutions: string[];
  /** `no-unused-modules` lists all imports and exports anew when this is not the key of its options. */
  usageKey: string;
  /** These hold only what comes from configs. */
  fromConfigs: string[];
}

/**
 * - `go-between`: it hands on what it reads, and keeps none of it.
 * - `native-resolver`: it resolves imports in native code, which reads the disk itself.
 * - `type-program`: it finds tsconfigs, and has TypeScript build programs from them.
 * - `works-on-text`: its native code is handed a text, and reads no file.
 */
export type PackageRole = "go-between" | "native-resolver" | "type-program" | "works-on-text";

/** All that we know of one package. Outside `versions`, only its role and its unsafe fixes count. */
export interface PluginEntry {
  package: string;
  /** The semver range that we verified, if any. In it, nothing keeps state but the rules under `keepState`. */
  versions?: string;
  /** A rule that no group names may read anything. Of two groups that name a rule, the later one counts. */
  rules?: RuleGroup[];
  /** The rules that change what other rules or a processor see, as marking a variable as used does. */
  leaveTraces?: RuleNames;
  /** The rules whose findings can depend on the files that were linted before. */
  keepState?: RuleNames;
  /** The rules that can be confined to a change, as bench/reach.ts and test/lint/engine/ranges.test.ts show. */
  reach?: { versions?: string; node: RuleNames; function: RuleNames };
  unsafeFixes?: (UnsafeFix & { names: RuleNames })[];
  /** In other versions than its own nothing is patched, and the rules under `otherwiseKeepState` keep state. */
  caches?: { patch: CachePatch; versions?: string; otherwiseKeepState?: RuleNames };
  role?: PackageRole;
}
