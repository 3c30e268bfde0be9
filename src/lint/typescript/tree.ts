import type { Token } from "../engine";
import type { Locator } from "./locator";
import { fillDefaults } from "./node-defaults";
import { RESHAPERS, type LooseNode, type Tools } from "./reshape";

/** Babel's bookkeeping, which rules must not see. */
const DROPPED_FIELDS = new Set(["start", "end", "loc", "range", "extra", "interpreter"]);

/** Nodes whose `typeParameters` are in fact arguments. */
const TAKES_TYPE_ARGUMENTS = new Set([
  "CallExpression",
  "JSXOpeningElement",
  "NewExpression",
  "TaggedTemplateExpression",
  "TSExpressionWithTypeArguments",
  "TSImportType",
  "TSInstantiationExpression",
  "TSTypeQuery",
  "TSTypeReference",
]);

function fieldName(type: string, babelName: string): string {
  switch (babelName) {
    case "typeParameters":
      return TAKES_TYPE_ARGUMENTS.has(type) ? "typeArguments" : babelName;
    case "superTypeParameters":
      return "superTypeArguments";
    default:
      return babelName;
  }
}

function isNode(value: unknown): value is LooseNode {
  return typeof value === "object" && value !== null && "type" in value;
}

function firstTokenFrom(tokens: readonly Token[], offset: number): number {
  let low = 0;
  let high = tokens.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].range[0] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Copies Babel's tree, children first, into the shape that typescript-eslint's parser gives. */
export function convertTree(babelProgram: object, tokens: Token[], text: string, locator: Locator): LooseNode {
  const tools: Tools = {
    text,
    locator,
    create: (type, start, end, fields) => fillDefaults({ type, ...fields, ...locator.place(start, end) }),
    findToken(value, offset) {
      let index = firstTokenFrom(tokens, offset);
      while (index < tokens.length && tokens[index].value !== value) index++;
      return tokens[index]?.range[0] ?? offset;
    },
    retypeToken(start, type) {
      tokens[firstTokenFrom(tokens, start)].type = type;
    },
  };

  function convertValue(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(convertValue);
    return isNode(value) ? convertNode(value) : value;
  }

  function convertNode(source: LooseNode): LooseNode {
    const { range, loc } = locator.place(source.start, source.end);
    const node: LooseNode = { type: source.type, range, loc };
    for (const field of Object.keys(source)) {
      if (source[field] === undefined || DROPPED_FIELDS.has(field)) continue;
      node[fieldName(source.type, field)] = convertValue(source[field]);
    }
    return fillDefaults(RESHAPERS[node.type]?.(node, tools) ?? node);
  }

  return convertNode(babelProgram as LooseNode);
}
