// Changes that add no fault. Each is made where there is an old finding, which it could wake.
import type { Span } from "../../src/shared/text";
import { indentAt, reindented, replacing, wholeLines, type Piece, type Replacement, type Rewrite } from "./rewrite";
import { hasFinding, holds, topOf, type Node, type Sample } from "./sample";

export type Rewriter = (sample: Sample) => Rewrite | undefined;

const at = (offset: number): Span => [offset, offset];

function renameVariable(sample: Sample): Rewrite | undefined {
  const { text, variables, pick } = sample;
  const usesOf = ({ identifiers, references }: Sample["variables"][number]) => {
    const uses: Node[] = [...identifiers, ...references.map(({ identifier }) => identifier)];
    return [...new Map(uses.map((node) => [node.range[0], node])).values()];
  };
  const isNearFinding = ({ range }: Node) => hasFinding(sample, wholeLines(text, at(range[0])));
  const variable = pick(variables.filter((each) => each.identifiers.length > 0 && usesOf(each).some(isNearFinding)));
  if (!variable) return undefined;
  const { name } = variable;
  const newName = pick([`${name}Value`, `the${name[0].toUpperCase()}${name.slice(1)}`, "subject"])!;
  const replacements = usesOf(variable).map(({ range: [start], parent }): Replacement => {
    const property = parent?.type === "AssignmentPattern" && parent.range[0] === start ? parent.parent : parent;
    const isShorthand = property?.type === "Property" && property.shorthand;
    const isImport = parent?.type === "ImportSpecifier" && parent.imported.range[0] === start;
    const prefix = isShorthand ? `${name}: ` : isImport ? `${name} as ` : "";
    return { range: [start, start + name.length], pieces: [prefix, { text: newName, standsFor: start }] };
  });
  const touched = replacements.map(({ range }) => wholeLines(text, range));
  return { files: [replacing(text, replacements)], touched };
}

/** The local variables that some code reads and does not declare. */
function argumentsOf({ variables }: Sample, code: Span): string {
  const free = variables.filter(
    ({ identifiers: [declared], references, scope }) =>
      declared &&
      scope.block.type !== "Program" &&
      !holds(code, declared.range[0]) &&
      references.some(({ identifier }) => holds(code, identifier.range[0])),
  );
  return free.map(({ name }) => name).join(", ");
}

/** One to three statements in a row, the first of which has a finding. */
function pickStatements(sample: Sample): { first: Node; lines: Span } | undefined {
  const { text, statements, pick } = sample;
  const first = pick(statements.filter(({ range }) => hasFinding(sample, range)));
  if (!first) return undefined;
  const following = statements.filter(({ parent, range }) => parent === first.parent && range[0] >= first.range[0]);
  const last = following[pick([0, 0, 1, 2])!] ?? first;
  return { first, lines: wholeLines(text, [first.range[0], last.range[1]]) };
}

function extractStatements(sample: Sample, destination: "same file" | "new file"): Rewrite | undefined {
  const { text, pick } = sample;
  const picked = pickStatements(sample);
  if (!picked) return undefined;
  const { first, lines } = picked;
  const signature = `extractedPart(${argumentsOf(sample, lines)})`;
  const call = { range: lines, pieces: [`${indentAt(text, lines[0])}${signature};\n`] };
  const declaration: Piece[] = [`function ${signature} {\n`, ...reindented(text, lines, "  "), "}\n"];
  const top = wholeLines(text, topOf(first).range);
  const addition =
    destination === "new file"
      ? { range: at(0), pieces: ['import { extractedPart } from "./part";\n'] }
      : { range: at(pick([...top, text.length])!), pieces: ["\n", ...declaration, "\n"] };
  const others = destination === "new file" ? [["export ", ...declaration]] : [];
  return { files: [replacing(text, [call, addition]), ...others], touched: [lines] };
}

function extractExpression(sample: Sample, destination: "variable" | "function"): Rewrite | undefined {
  const { text, nodes, statements, pick } = sample;
  const isValue = ({ type, parent }: Node) =>
    /^(Binary|Logical|Conditional|Call)Expression$/.test(type) && !/^(Expression|Chain)|Declarator/.test(parent!.type);
  const value = pick(nodes.filter((node) => isValue(node) && hasFinding(sample, node.range)));
  const statement = value && statements.findLast(({ range }) => holds(range, value.range[0]));
  if (!value || !statement) return undefined;
  const { range } = value;
  const use = destination === "variable" ? "extractedValue" : `extractedValue(${argumentsOf(sample, range)})`;
  const place = wholeLines(text, (destination === "variable" ? statement : topOf(value)).range)[0];
  const pieces =
    destination === "variable"
      ? [`${indentAt(text, place)}const ${use} = `, range, ";\n"]
      : [`function ${use} {\n  return `, range, ";\n}\n\n"];
  const replacements = [
    { range, pieces: [use] },
    { range: at(place), pieces },
  ];
  return { files: [replacing(text, replacements)], touched: [wholeLines(text, range)] };
}

function moveDeclaration(sample: Sample, destination: "same file" | "new file"): Rewrite | undefined {
  const { text, nodes, pick } = sample;
  const tops = nodes.filter(({ parent }) => parent?.type === "Program").map(({ range }) => wholeLines(text, range));
  const lines = pick(tops.filter((range) => hasFinding(sample, range) && /\{\n/.test(text.slice(...range))));
  const place = lines && pick(tops.filter(([start, end]) => end < lines[0] || start > lines[1]));
  if (!lines || !place) return undefined;
  const removal = { range: lines, pieces: [] };
  const files =
    destination === "new file"
      ? [replacing(text, [removal]), [lines]]
      : [replacing(text, [removal, { range: at(place[0]), pieces: [lines] }])];
  return { files, touched: [lines] };
}

function moveStatement(sample: Sample): Rewrite | undefined {
  const { text, statements, pick } = sample;
  const moved = pick(statements.filter(({ range }) => hasFinding(sample, range)));
  const other = moved && pick(statements.filter((each) => each.parent === moved.parent && each !== moved));
  if (!moved || !other) return undefined;
  const lines = wholeLines(text, moved.range);
  const place = wholeLines(text, other.range)[other.range[0] < lines[0] ? 0 : 1];
  const replacements = [
    { range: lines, pieces: [] },
    { range: at(place), pieces: [lines] },
  ];
  return { files: [replacing(text, replacements)], touched: [lines] };
}

export const REFACTORINGS: Record<string, Rewriter> = {
  "rename a variable": renameVariable,
  "extract statements": (sample) => extractStatements(sample, "same file"),
  "extract statements to a new file": (sample) => extractStatements(sample, "new file"),
  "extract an expression to a variable": (sample) => extractExpression(sample, "variable"),
  "extract an expression to a function": (sample) => extractExpression(sample, "function"),
  "move a declaration": (sample) => moveDeclaration(sample, "same file"),
  "move a declaration to a new file": (sample) => moveDeclaration(sample, "new file"),
  "move a statement in its block": moveStatement,
};
