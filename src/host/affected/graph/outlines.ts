// Reads modules with the project's own parsers, as the import plugins do: what one parser takes, another may refuse.
import path from "node:path";
import { parseText, type ResolvedConfig } from "../../../lint/engine";
import type { FileChange } from "../../../protocol/messages";
import { remembering, SCRIPT } from "../../../shared/import-scan";
import { withoutTypes } from "../../jobs";
import type { CoveredFile } from "../covered-file";
import type { AffectedSearch } from "../search";
import { asJson } from "../tooling";
import { EVERY_NAME, outlineOf, type ModuleOutline, type Reexport } from "./module-outline";

/** How a module differs between the sides, to the import plugins. */
export interface OutlineChange {
  change: FileChange;
  /** The exports that came, went or differ. It can hold `EVERY_NAME`. */
  exports: Set<string>;
  /** The specifiers that came, went or are imported in another way. It can hold `EVERY_NAME`. */
  imports: Set<string>;
}

const MAY_REEXPORT = /\bexport\b\s*(?:type\b\s*)?(?:[{*=/]|import\b|default\s*(?:[(/]|[^\s;({]+\s*(?:[;/]|$)))/m;

function differingKeys(one: Map<string, unknown>, other: Map<string, unknown>): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter((key) => `${one.get(key)}` !== `${other.get(key)}`);
}

export class Outlines {
  readonly #parsers: unknown[] = [];

  constructor(private readonly search: AffectedSearch) {}

  /** Equal for configs that parse alike. */
  readonly #syntaxOf = remembering(({ languageOptions, eslintrc }: ResolvedConfig) => {
    const {
      parser,
      ecmaVersion,
      sourceType,
      parserOptions: { programs: _programs, ...options } = {},
    } = languageOptions;
    if (!this.#parsers.includes(parser)) this.#parsers.push(parser);
    return asJson([this.#parsers.indexOf(parser), ecmaVersion, sourceType, options, eslintrc?.env]);
  });

  /** The file's own config, or else that of a file of its kind. */
  #configFor(file: string): ResolvedConfig | undefined {
    const { candidates } = this.search;
    const isOfKind = (other: CoveredFile) => path.extname(other.path) === path.extname(file);
    return (candidates.find((other) => other.path === file) ?? candidates.find(isOfKind))?.config;
  }

  #read(file: string, text: string | undefined, config: ResolvedConfig | undefined): ModuleOutline | undefined {
    if (text === undefined || !config || config.language || !SCRIPT.test(file)) return undefined;
    const parsed = parseText(text, withoutTypes(config), { filename: path.join(this.search.root, file) });
    return "sourceCode" in parsed ? outlineOf(parsed.sourceCode) : undefined;
  }

  /** `importers` are the files whose rules may read the module. Nothing if they see no difference. */
  compare(change: FileChange, importers: readonly CoveredFile[]): OutlineChange | undefined {
    const configs = [this.#configFor(change.path), ...importers.map(({ config }) => config)];
    const [exports, imports] = [new Set<string>(), new Set<string>()];
    for (const config of new Map(configs.map((each) => [each && this.#syntaxOf(each), each])).values()) {
      const after = change.status === "modified" ? this.#read(change.path, change.after, config) : undefined;
      const before = after && this.#read(change.path, change.before, config);
      if (!before || !after) return { change, exports: new Set([EVERY_NAME]), imports: new Set([EVERY_NAME]) };
      if (before.whole !== after.whole) exports.add(EVERY_NAME);
      for (const name of differingKeys(before.exports, after.exports)) exports.add(name);
      for (const specifier of differingKeys(before.imports, after.imports)) imports.add(specifier);
      // Of two circles, the one that is met first is reported.
      const orderIn = (own: ModuleOutline) => [...own.imports.keys()].filter((each) => !imports.has(each)).join();
      if (before.calls !== after.calls || orderIn(before) !== orderIn(after)) imports.add(EVERY_NAME);
    }
    return exports.size + imports.size > 0 ? { change, exports, imports } : undefined;
  }

  /** Those of the new side. Nothing if they are not known. */
  readonly reexportsOf = remembering((file: string): Reexport[] | undefined => {
    const text = this.search.textOf(file);
    return MAY_REEXPORT.test(text) ? this.#read(file, text, this.#configFor(file))?.reexports : [];
  });
}
