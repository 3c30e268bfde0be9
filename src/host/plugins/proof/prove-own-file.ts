import { readFileSync } from "node:fs";
import { parseText, type ResolvedConfig, type RuleModule } from "../../../lint/engine";
import { loadedFiles } from "../loaded-packages";
import { ModuleProof } from "./self-contained";

/** A script of the project or of an installed plugin. */
const MAY_HOLD_RULES =
  /^(?:(?!.*[\\/]node_modules[\\/])|.*node_modules[\\/](?:@[^\\/]+[\\/])?eslint-plugin(?!.*node_modules)).*\.[cm]?js$/;
/** A larger file is a bundle. It is slow to parse, and its rules share code that would fail the proof. */
const MAX_LENGTH = 200_000;

const texts = new Map<string, string>();

function textOf(file: string): string {
  if (!texts.has(file)) {
    try {
      texts.set(file, readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
    } catch {
      texts.set(file, "");
    }
  }
  return texts.get(file)!;
}

const proofs = new Map<string, ModuleProof | undefined>();

function proofFor(text: string): ModuleProof | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (!proofs.has(text)) {
    const config: ResolvedConfig = {
      dialect: { major: 10 },
      // CommonJS parses as a module too, unless it has what strict mode forbids. Then nothing is proven.
      languageOptions: { sourceType: "module" },
      linterOptions: { allowInlineConfig: false },
      settings: {},
      rules: new Map(),
      findRule: () => undefined,
    };
    const parsed = parseText(text, config, { filename: "rule.js" });
    proofs.set(text, "sourceCode" in parsed ? new ModuleProof(parsed.sourceCode) : undefined);
  }
  return proofs.get(text);
}

/** A function's text may stand in several places, and the proof must hold for each. */
function isSelfContained(create: RuleModule["create"]): boolean {
  const source = Function.prototype.toString.call(create);
  let isFound = false;
  for (const text of loadedFiles()
    .filter((file) => MAY_HOLD_RULES.test(file))
    .map(textOf)) {
    for (let start = text.indexOf(source); start >= 0; start = text.indexOf(source, start + 1)) {
      if (!proofFor(text)?.holdsForFunctionEndingAt(start + source.length, source.length)) return false;
      isFound = true;
    }
  }
  return isFound;
}

/** A function, a `Set` or a getter among the options could bring in anything. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "function";
  if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return false;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every((each) => !each.get && isPlainData(each.value));
}

const verdicts = new WeakMap<object, boolean>();

/** Whether a rule's source shows that with these options it reads its own file alone, and keeps no state. */
export function provesOwnFile({ create }: RuleModule, options: unknown[]): boolean {
  if (!verdicts.has(create)) verdicts.set(create, isSelfContained(create));
  return verdicts.get(create)! && isPlainData(options);
}
