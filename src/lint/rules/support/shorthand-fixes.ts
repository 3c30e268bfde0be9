// Rewrites an object's property between its long and short forms.
import type { Fix, Node, NodeOf, SourceCode } from "../../engine";

import { punctuator } from "./tokens";

type Property = NodeOf<"Property">;
type FunctionValue = NodeOf<"FunctionExpression" | "ArrowFunctionExpression">;

/** The key's text, with its brackets if it is computed. */
function keyOf(sourceCode: SourceCode, { key, computed }: Property): { text: string; range: [number, number] } {
  const first = computed ? sourceCode.getTokenBefore(key, punctuator("["))! : key;
  const last = computed ? sourceCode.getTokenAfter(key, punctuator("]"))! : key;
  return { text: sourceCode.text.slice(first.range[0], last.range[1]), range: [first.range[0], last.range[1]] };
}

/** An arrow function's parameters, in parentheses, and its body. */
function arrowAsMethod(sourceCode: SourceCode, arrow: FunctionValue): string {
  const first = sourceCode.getFirstToken(arrow, arrow.async ? 1 : 0)!;
  const sign = sourceCode.getTokenBefore(arrow.body, punctuator("=>"))!;
  const head = sourceCode.text.slice(first.range[0], sourceCode.getTokenBefore(sign)!.range[1]);
  const isBare = first.range[0] === (arrow.params[0] as Node | undefined)?.range[0];
  return (isBare ? `(${head})` : head) + sourceCode.text.slice(sign.range[1], arrow.range[1]);
}

/** All that follows `function` or `function*`. */
function functionAsMethod(sourceCode: SourceCode, value: FunctionValue): string {
  const keyword = sourceCode.getFirstToken(value, (token) => token.value === (value.generator ? "*" : "function"))!;
  return sourceCode.text.slice(keyword.range[1], value.range[1]);
}

export function toMethod(sourceCode: SourceCode, property: Property, value: FunctionValue): Fix | null {
  const key = keyOf(sourceCode, property);
  if (sourceCode.commentsExistBetween(key, value)) return null;
  const rest = (value.type === "FunctionExpression" ? functionAsMethod : arrowAsMethod)(sourceCode, value);
  return {
    range: property.range,
    text: (value.async ? "async " : "") + (value.generator ? "*" : "") + key.text + rest,
  };
}

export function fromMethod(sourceCode: SourceCode, property: Property, value: FunctionValue): Fix {
  const key = keyOf(sourceCode, property);
  const keyword = `${value.async ? "async " : ""}function${value.generator ? "*" : ""}`;
  return { range: [property.range[0], key.range[1]], text: `${key.text}: ${keyword}` };
}
