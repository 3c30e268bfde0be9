const MAIN_FIELDS = [
  "main",
  "module",
  "types",
  "typings",
  "browser",
  "source",
  "svelte",
  "react-native",
  "jsnext:main",
];

const stringsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/**
 * The paths in a package that a subpath such as `.` or `./a` may lead to, under any condition and with any resolver.
 * Nothing if patterns decide.
 */
export function entryPointsOf(manifest: Record<string, unknown>, subpath: string): string[] | undefined {
  const { exports, typesVersions } = manifest;
  const subpaths = Object.keys(Object(exports)).filter((key) => key.startsWith("."));
  const isListed = subpaths.includes(subpath);
  if (typesVersions || (subpaths.length > 0 && !isListed)) return undefined;
  const exported = isListed ? (exports as Record<string, unknown>)[subpath] : exports;
  // A resolver that does not know `exports` goes by these.
  const plain = subpath === "." ? [...MAIN_FIELDS.map((field) => manifest[field]), "index"] : subpath;
  return stringsIn([exported, plain]);
}
