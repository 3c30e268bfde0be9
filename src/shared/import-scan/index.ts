export * from "./paths";
export { fieldsOf, valuesOfKey } from "./json-fields";
export { namedPathsIn, resolveNamedPath, withoutSources } from "./named-paths";
export { once, remembering } from "./remembering";
export { ANY_FILE, isPackage, Resolver } from "./resolver";
export { hasComputedImport, relativePathsIn, specifiersIn } from "./specifiers";
