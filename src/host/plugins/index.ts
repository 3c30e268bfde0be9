export { traitsOfCoreRule, traitsOfPluginRule, traitsOfUnknownRule } from "./describe-rule";
export type { CachePatch, PackageRole } from "./entry";
export { knownPackage } from "./known-release";
export { noteLoadedModule } from "./loaded-packages";
export { RuleOrigins } from "./rule-origin";
