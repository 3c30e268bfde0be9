// A rule that sees `.filter(f).length > 0` takes the value for an array. It may be a library's object with no `some`.
import type { Node, SourceCode } from "../../lint/engine";
import type { TextEdit } from "../../shared/text";
import { isBuiltInMethod } from "./built-in-values";
import { nodesOfType } from "./nodes";
import { OffsetMap } from "./offset-map";
import type { AskTypes } from "./type-services";
import { unmatched } from "./unmatched";

export interface MethodCall {
  name: string;
  receiver: Node;
  /** The `name` in `receiver.name()`. */
  property: Node;
  /** Tells the call again in the fixed text, unless a fix changes its receiver. */
  key: string;
}

const WORD = /[\p{L}\p{N}_$]+/gu;
const MAX_KEY_CHARACTERS = 200;

/** A method that edits begin or cease to call, on a value that is not known to be of a built-in type. */
export function findGuessedMethod(
  before: SourceCode,
  after: SourceCode,
  edits: readonly TextEdit[],
  askTypes: AskTypes,
): string | undefined {
  const [old, current] = [before, after].map(methodCallsOf);
  const [gone, come] = [unmatched(old, current, keyOf), unmatched(current, old, keyOf)];
  const offsets = new OffsetMap(edits);
  // A call that is deleted with its receiver guesses nothing.
  const keepsReceiver = ({ receiver }: MethodCall) => {
    const [firstWord] = wordsOf(before.getText(receiver));
    return wordsOf(after.text.slice(...offsets.forward(receiver.range))).includes(firstWord);
  };
  const guessed =
    withSurplusNames(gone, come).find((call) => keepsReceiver(call) && !isBuiltInMethod(call, before, askTypes)) ??
    withSurplusNames(come, gone).find((call) => !isBuiltInMethod(call, after, askTypes));
  return guessed?.name;
}

const keyOf = ({ key }: MethodCall) => key;
const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The calls of the methods that `calls` has more often than `others`. */
function withSurplusNames(calls: MethodCall[], others: MethodCall[]): MethodCall[] {
  const names = new Set(unmatched(calls, others, ({ name }) => name).map(({ name }) => name));
  return calls.filter(({ name }) => names.has(name));
}

function methodCallsOf(sourceCode: SourceCode): MethodCall[] {
  return nodesOfType(sourceCode, "CallExpression").flatMap((call) => {
    let callee: Node = call.callee;
    while (callee.type === "ChainExpression" || callee.type === "TSNonNullExpression")
      callee = callee.expression as Node;
    if (callee.type !== "MemberExpression") return [];
    const { object: receiver, property } = callee;
    const name = nameOf(property, callee.computed);
    if (name === undefined) return [];
    const [start, end] = receiver.range;
    const words = wordsOf(sourceCode.text.slice(Math.max(start, end - MAX_KEY_CHARACTERS), end));
    return { name, receiver, property, key: `${words.join(" ")}.${name}` };
  });
}

function nameOf(property: Node, isComputed: boolean): string | undefined {
  if (!isComputed) return property.type === "Identifier" ? property.name : undefined;
  if (property.type === "Literal") return String(property.value);
  const isPlainTemplate = property.type === "TemplateLiteral" && property.expressions.length === 0;
  return isPlainTemplate ? property.quasis[0].value.raw : undefined;
}
