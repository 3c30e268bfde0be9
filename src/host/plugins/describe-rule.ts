import type { RuleModule, RuleTraits } from "../../lint/engine";
import { knownPackage, unsafeFixNamed } from "./known-release";
import { provesOwnFile } from "./proof/prove-own-file";
import type { RuleOrigin } from "./rule-origin";

/** With no evidence, a rule may read and remember anything, and sees the whole file. */
export const traitsOfUnknownRule = (module: RuleModule): RuleTraits => ({
  reads: "anything",
  keepsState: true,
  provesOwnFile: (options) => provesOwnFile(module, options),
});

export function traitsOfPluginRule(nameInConfig: string, module: RuleModule, origin?: RuleOrigin): RuleTraits {
  const known = origin && knownPackage(origin.release.name, origin.release.version);
  if (!known) return { ...traitsOfUnknownRule(module), unsafeFix: unsafeFixNamed(nameInConfig) };
  const { name, release, isWrapped } = origin;
  const cautions = { package: release, unsafeFix: known.unsafeFixes.get(name) };
  const group = known.groups.get(name);
  if (!group || isWrapped) return { ...traitsOfUnknownRule(module), ...cautions };
  const reach = known.reaches.get(name);
  return {
    ...cautions,
    reads: group.reads,
    settingsFiles: group.settingsFiles,
    keepsState: known.keepingState.has(name),
    leavesNoTrace: !known.leavingTraces.has(name),
    reach: reach && (() => reach),
  };
}

/** With this option `object-shorthand` looks for `this` in every arrow function. */
const readsArrows = (more: unknown) => (more as { avoidExplicitReturnArrows?: boolean })?.avoidExplicitReturnArrows;

/** One of ESLint's own rules. Without a version it is our built-in one, which declares its reach itself. */
export function traitsOfCoreRule(name: string, version = ""): RuleTraits {
  const { reaches, unsafeFixes } = knownPackage("eslint", version)!;
  const reach = reaches.get(name);
  return {
    isCore: true,
    reads: "own-file",
    keepsState: false,
    leavesNoTrace: true,
    unsafeFix: unsafeFixes.get(name),
    reach: reach && (([, more]) => (readsArrows(more) ? "file" : reach)),
  };
}
