// A real source file, with what ESLint finds in it.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import type { Finding } from "../../src/protocol/report";
import { LineIndex, type Span } from "../../src/shared/text";
import { wholeLines } from "./rewrite";

export type Node = TSESTree.Node;
export type PlacedFinding = Finding & { offset: number };

export interface Sample {
  name: string;
  text: string;
  findings: PlacedFinding[];
  nodes: Node[];
  variables: TSESLint.Scope.Variable[];
  /** The statements of blocks that have their lines to themselves. */
  statements: Node[];
  pick<Item>(items: readonly Item[]): Item | undefined;
}

/** Rules that old code breaks often. Many quote a name, and they report on tokens, statements and whole functions. */
const RULES = `camelcase consistent-return curly dot-notation eqeqeq func-names no-console no-else-return no-eq-null
  no-implicit-coercion no-magic-numbers no-nested-ternary no-param-reassign no-plusplus no-shadow no-underscore-dangle
  no-use-before-define no-var prefer-const prefer-destructuring prefer-rest-params prefer-template ts/no-explicit-any
  ts/no-non-null-assertion ts/no-unused-vars ts/no-this-alias`.split(/\s+/);

const CONFIG = {
  files: ["**/*.{js,ts,tsx}"],
  languageOptions: { parser: typescript.parser },
  linterOptions: { noInlineConfig: true },
  plugins: { ts: typescript.plugin },
  rules: { ...Object.fromEntries(RULES.map((ruleId) => [ruleId, 2])), complexity: [2, 6], "max-params": [2, 3] },
} as Linter.Config;

const linter = new Linter();

/** Nothing if the text does not parse. */
export function lint(name: string, text: string): PlacedFinding[] | undefined {
  const messages = linter.verify(text, CONFIG, { filename: `file${/\.\w+$/.exec(name)![0]}`, disableFixes: true });
  if (messages.some(({ fatal }) => fatal)) return undefined;
  const lines = new LineIndex(text, "ecmascript");
  return (messages as Finding[]).flatMap((finding) =>
    finding.ruleId ? { ...finding, offset: lines.offsetOf(finding.line, finding.column) } : [],
  );
}

export function sampleOf(name: string, text: string, random: (limit: number) => number): Sample | undefined {
  const findings = lint(name, text);
  if (!findings?.length) return undefined;
  const sourceCode = linter.getSourceCode() as unknown as TSESLint.SourceCode;
  const descend = (node: Node): Node[] => {
    const children = sourceCode.visitorKeys[node.type].flatMap((key) => Reflect.get(node, key) ?? []);
    return [node, ...children.filter(Boolean).flatMap(descend)];
  };
  const nodes = descend(sourceCode.ast);
  const hasOwnLines = ({ range }: Node) => text.slice(...wholeLines(text, range)).trim() === text.slice(...range);
  return {
    name,
    text,
    findings,
    nodes,
    variables: sourceCode.scopeManager!.scopes.flatMap(({ variables }) => variables),
    statements: nodes.filter((node) => node.parent?.type === "BlockStatement" && hasOwnLines(node)),
    pick: (items) => items[random(items.length)],
  };
}

export const holds = ([start, end]: Span, offset: number) => start <= offset && offset < end;

export const hasFinding = ({ findings }: Sample, range: Span) => findings.some(({ offset }) => holds(range, offset));

/** The statement of the file's top level that holds a node. */
export const topOf = (node: Node): Node => (node.parent?.parent ? topOf(node.parent) : node);
