// The source has plain imports. In dist/, each other file of dist/ is loaded when one of its exports is first used.

/** These take a millisecond or more to load, and many runs never use them. */
const SLOW_BUILTINS = ["child_process", "crypto", "os", "worker_threads", "zlib"].map((name) => `node:${name}`);

/** How esbuild writes an import of another file. It reads each export from that variable, at the place of use. */
const IMPORT = /^var (import_\w+) = ((?:__toESM\()?require\("([^"]+)"\)(?:(?:, 1)?\))?);$/gm;

const HELPER = "function __onFirstUse(load) {\n  return new Proxy({}, { get: (_, name) => load()[name] });\n}\n";

export function withLazyImports(bundle: string): string {
  const lazy = bundle.replace(IMPORT, (line, variable: string, load: string, request: string) =>
    request.startsWith("./") || SLOW_BUILTINS.includes(request)
      ? `var ${variable} = __onFirstUse(() => ${variable} = ${load});`
      : line,
  );
  return lazy === bundle ? bundle : lazy + HELPER;
}
