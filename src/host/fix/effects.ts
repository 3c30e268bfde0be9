import { isFunction, type Node, type SourceCode } from "../../lint/engine";
import { appendTo, type Span } from "../../shared/text";

/** Something whose place in the order of execution can matter. */
export interface Step {
  kind: "effect" | "import" | "bare-import" | "field" | "field-using-this" | "spread" | "key" | "read" | "member-read";
  /** Its words, after those of the key or variable that gets its value. This tells it again in the fixed text. */
  name: string;
  node: Node;
}

const EFFECTS = new Set([
  "AssignmentExpression",
  "AwaitExpression",
  "CallExpression",
  "Decorator",
  "ImportExpression",
  "NewExpression",
  "OptionalCallExpression",
  "TaggedTemplateExpression",
  "UpdateExpression",
  "YieldExpression",
]);

const FIELDS = new Set(["PropertyDefinition", "AccessorProperty", "ClassProperty"]);
const MAX_NAME_CHARACTERS = 400;

type Loose = Node & Record<string, unknown>;

/** Where a node is in the walk. */
interface WalkPosition {
  /** The function, branch or set of class fields that runs it. */
  sequence: object;
  holder?: Node;
  field?: Loose;
}

/** The steps of the nodes that reach into `span`, in the order in which they run: a list for each function and branch. */
export function sequencesOf(sourceCode: SourceCode, span: Span): Step[][] {
  const sequences = new Map<object, Step[]>();
  const usingThis = new Set<Node>();
  const reassigned = reassignedNamesOf(sourceCode);
  const wordsOf = (node: Node | undefined) => {
    const [start, end] = node?.range ?? [0, 0];
    const text = sourceCode.text.slice(start, Math.min(end, start + MAX_NAME_CHARACTERS));
    return text.match(/[\p{L}\p{N}_$]+/gu)?.join(" ") ?? "";
  };

  // A stack, since a long chain of operators is deep enough to overflow recursion. Children come before their parent.
  const pending: { node: Loose; place: WalkPosition; isEntered?: true }[] = [
    { node: sourceCode.ast as unknown as Loose, place: { sequence: sourceCode } },
  ];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node, place } = visit;
    if (visit.isEntered) {
      if (place.field && (node.type === "ThisExpression" || node.type === "Super")) usingThis.add(place.field);
      const kind = usingThis.has(node) ? "field-using-this" : kindOf(node, reassigned);
      if (!kind) continue;
      const name = `${node.type} ${wordsOf(place.holder)}: ${wordsOf(labelOf(node) ?? (node.source as Node) ?? node)}`;
      appendTo(sequences, place.sequence, { kind, name, node });
      continue;
    }
    pending.push({ node, place, isEntered: true });
    const children = (sourceCode.visitorKeys[node.type] ?? []).flatMap((key) =>
      ([node[key]].flat() as (Loose | null | undefined)[]).flatMap((child) => {
        if (!child) return [];
        const inner = placeOf(child, key, node, place);
        // An edit that only swaps two keys swaps their values too.
        const isReached = inner.holder || inner.field || (child.range[0] <= span[1] && span[0] <= child.range[1]);
        return isReached ? { node: child, place: inner } : [];
      }),
    );
    for (const child of children.sort((a, b) => b.node.range[0] - a.node.range[0])) pending.push(child);
  }
  return [...sequences.values()];
}

function placeOf(child: Loose, key: string, parent: Loose, outer: WalkPosition): WalkPosition {
  const isBranch = key === "alternate" || (key === "consequent" && parent.type !== "SwitchCase") || key === "cases";
  if (isFunction(child) || isBranch) return { sequence: child };
  // Static fields run with the class's definition, and the others when an instance is made.
  if (FIELDS.has(child.type)) return { sequence: child.static ? outer.sequence : parent, field: child };
  return { ...outer, holder: labelOf(parent) ?? outer.holder };
}

/** The key or variable that a node gives a value to. */
function labelOf(node: Loose): Node | undefined {
  if (node.type === "Property" || FIELDS.has(node.type)) return node.key as Node;
  if (node.type === "VariableDeclarator" || node.type === "TSEnumMember") return node.id as Node;
  return node.type === "JSXAttribute" ? (node.name as Node) : undefined;
}

function kindOf(node: Loose, reassigned: Set<Node>): Step["kind"] | undefined {
  const type: string = node.type;
  if (EFFECTS.has(type) || node.operator === "delete") return "effect";
  if (FIELDS.has(type)) return "field";
  if (type === "Property" || type === "JSXAttribute") return "key";
  if (type === "SpreadElement" || type === "JSXSpreadAttribute") return "spread";
  if (type === "MemberExpression") return (node.object as Node).type === "Identifier" ? "member-read" : undefined;
  if (type === "Identifier") return reassigned.has(node) ? "read" : undefined;
  if (!/^(Import|Export\w+)Declaration$/.test(type) || !node.source) return undefined;
  if (node.importKind === "type" || node.exportKind === "type") return undefined;
  return (node.specifiers as Node[] | undefined)?.length === 0 ? "bare-import" : "import";
}

/** The places that read a variable which is assigned after its declaration. */
function reassignedNamesOf({ scopeManager }: SourceCode): Set<Node> {
  const variables = scopeManager?.scopes.flatMap((scope) => scope.variables) ?? [];
  const changing = variables.filter(({ references }) => references.some((use) => use.isWrite() && !use.init));
  return new Set(changing.flatMap(({ references }) => references.map(({ identifier }) => identifier as Node)));
}
