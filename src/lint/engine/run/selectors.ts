import type { Selector as Query } from "esquery";
import esquery from "esquery";
import { messageOf } from "../../../shared/errors";

/** A listener's key, parsed. */
export interface Selector {
  source: string;
  isExit: boolean;
  /** The node types that it can match; absent if it can match any. */
  types: string[] | undefined;
  /** Absent when the type alone decides. */
  query: Query | undefined;
  attributeCount: number;
  typeCount: number;
}

const FUNCTION_TYPES = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];

function typesOf(query: Query): string[] | undefined {
  switch (query.type) {
    case "identifier":
      return [query.value];
    case "class":
      return query.name === "function" ? FUNCTION_TYPES : undefined;
    case "matches": {
      const options = query.selectors.map(typesOf);
      return options.every(Boolean) ? [...new Set(options.flat() as string[])] : undefined;
    }
    case "compound": {
      const [first, ...others] = query.selectors.map(typesOf).filter((types) => types !== undefined);
      return first?.filter((type) =>
        others.every((types) => types.some((other) => other.toLowerCase() === type.toLowerCase())),
      );
    }
    default:
      return "right" in query ? typesOf(query.right) : undefined;
  }
}

function countParts(query: Query, kinds: string[]): number {
  if (kinds.includes(query.type)) return 1;
  if ("right" in query) return countParts(query.left, kinds) + countParts(query.right, kinds);
  if (query.type === "has" || !("selectors" in query)) return 0;
  return query.selectors.reduce((sum, part) => sum + countParts(part, kinds), 0);
}

function parse(source: string): Selector {
  const text = source.replace(/:exit$/, "");
  const simple = { source, isExit: text !== source, query: undefined, attributeCount: 0 };
  if (text === "*") return { ...simple, types: undefined, typeCount: 0 };
  if (/^\w+(?:, ?\w+)*$/.test(text)) {
    const types = text.split(/, ?/);
    return { ...simple, types: [...new Set(types)], typeCount: types.length };
  }
  let query: Query;
  try {
    query = esquery.parse(text);
  } catch (error) {
    throw new SyntaxError(`Syntax error in selector "${source}": ${messageOf(error)}`, { cause: error });
  }
  const attributeCount = countParts(query, ["attribute", "field", "nth-child", "nth-last-child"]);
  return { ...simple, query, attributeCount, types: typesOf(query), typeCount: countParts(query, ["identifier"]) };
}

const parsed = new Map<string, Selector>();

export function selectorFor(source: string): Selector {
  let selector = parsed.get(source);
  if (!selector) parsed.set(source, (selector = parse(source)));
  return selector;
}

/** Listeners for one node are called from the least specific selector to the most. */
export function compareSelectors(a: Selector, b: Selector): number {
  if (a === b) return 0;
  return a.attributeCount - b.attributeCount || a.typeCount - b.typeCount || (a.source < b.source ? -1 : 1);
}
