import { defineRule, type Fix, type Node, type NodeOf } from "../engine";
import { isIdentifier, isNullLiteral, isPlainTemplate, isStringLiteral } from "./support/nodes";
import { optionPattern } from "./support/option-pattern";
import { literalText } from "./support/property-names";
import { BOOLEAN, objectOf, STRING } from "./support/schemas";
import { canTouch, punctuator } from "./support/tokens";

type Member = NodeOf<"MemberExpression">;

/** The words that ECMAScript 3 does not allow after a dot. */
const RESERVED = new Set(
  `abstract boolean break byte case catch char class const continue debugger default delete do double else enum export
  extends false final finally float for function goto if implements import in instanceof int interface long native new
  null package private protected public return short static super switch synchronized this throw throws transient true
  try typeof var void volatile while with`.split(/\s+/),
);

const spellsWord = (key: Node) =>
  isStringLiteral(key) ||
  isPlainTemplate(key) ||
  isNullLiteral(key) ||
  (key.type === "Literal" && typeof key.value === "boolean");

/** A dot right after such a number would be its decimal point. */
const isDecimalInteger = (node: Node) => node.type === "Literal" && /^(?!0[0-7]+$)\d[\d_]*$/.test(node.raw!);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a dot to read a property whose name allows one",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/dot-notation",
    },
    fixable: "code",
    reach: "node",
    schema: [objectOf({ allowKeywords: BOOLEAN, allowPattern: STRING })],
    defaultOptions: [{ allowKeywords: true, allowPattern: "" }],
    messages: {
      useDot: "This name needs no brackets. Write `.{{name}}`.",
      useBrackets: 'ECMAScript 3 does not allow `{{name}}` after a dot. Write `["{{name}}"]`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowKeywords, allowPattern }] = context.options;
    const allowed = optionPattern("allowPattern", allowPattern);
    const needsBrackets = (name: string) => !allowKeywords && RESERVED.has(name);

    function toDot(node: Member, name: string): Fix | null {
      const opening = sourceCode.getTokenAfter(node.object, punctuator("["))!;
      const closing = sourceCode.getLastToken(node)!;
      if (sourceCode.commentsExistBetween(opening, closing)) return null;
      const dot = node.optional ? "" : isDecimalInteger(node.object) ? " ." : ".";
      const next = sourceCode.getTokenAfter(node);
      const wouldMerge =
        next?.range[0] === node.range[1] && !canTouch({ ...closing, type: "Identifier", value: name }, next);
      return { range: [opening.range[0], node.range[1]], text: dot + name + (wouldMerge ? " " : "") };
    }

    function toBrackets({ object, property, optional }: Member, name: string): Fix[] | null {
      const dot = sourceCode.getTokenBefore(property)!;
      // `let[` would start a declaration.
      if ((isIdentifier(object, "let") && !optional) || sourceCode.commentsExistBetween(dot, property)) return null;
      const bracketed = { range: property.range, text: `["${name}"]` };
      return optional ? [bracketed] : [{ range: dot.range, text: "" }, bracketed];
    }

    return {
      MemberExpression(node) {
        const { computed, property } = node;
        if (computed) {
          const name = spellsWord(property) ? literalText(property)! : "";
          if (!/^[a-zA-Z_$][\w$]*$/.test(name) || needsBrackets(name) || allowed?.test(name)) return;
          context.report({ node: property, messageId: "useDot", data: { name }, fix: () => toDot(node, name) });
        } else if (property.type === "Identifier" && needsBrackets(property.name)) {
          const { name } = property;
          context.report({
            node: property,
            messageId: "useBrackets",
            data: { name },
            fix: () => toBrackets(node, name),
          });
        }
      },
    };
  },
});
