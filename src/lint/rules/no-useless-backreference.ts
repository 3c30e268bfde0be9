import type { AST } from "@eslint-community/regexpp";
import { defineRule, type Node } from "../engine";
import { findInPattern, isRegexCall, regexOf, type RegexCall } from "./support/regexes";
import { staticString } from "./support/static-values";

/** A part of a pattern and all that hold it, innermost first. */
const lineage = (part: AST.Node): AST.Node[] => (part.parent ? [part, ...lineage(part.parent)] : [part]);

const isLookaround = (part: AST.Node): part is AST.LookaroundAssertion =>
  part.type === "Assertion" && (part.kind === "lookahead" || part.kind === "lookbehind");

/** Why the group can have captured nothing by the time that the reference is matched. */
function whyEmpty(reference: AST.Backreference, group: AST.CapturingGroup): string | undefined {
  const aroundReference = lineage(reference);
  if (aroundReference.includes(group)) return "is still open";
  const aroundGroup = lineage(group);
  const sharedFrom = aroundGroup.findIndex((part) => aroundReference.includes(part));
  if (aroundGroup[sharedFrom].type !== "Alternative") return "is in another alternative";
  // A lookbehind matches from right to left.
  const isBackward = aroundGroup.slice(sharedFrom).find(isLookaround)?.kind === "lookbehind";
  if (isBackward === group.start < reference.start) return "is matched later";
  const isDiscarded = aroundGroup.slice(0, sharedFrom).some((part) => isLookaround(part) && part.negate);
  return isDiscarded ? "is in a negative lookaround" : undefined;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow backreferences that always match the empty string",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-useless-backreference",
    },
    reach: "node",
    schema: [],
    messages: {
      useless: "`{{reference}}` always matches the empty string, as its group {{reason}}. Move or remove it.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function check(node: Node, pattern: string, flags: string): void {
      if (!/\\[1-9k]/.test(pattern)) return;
      for (const reference of findInPattern(pattern, flags, "Backreference")) {
        const reasons = [reference.resolved].flat().map((group) => whyEmpty(reference, group));
        if (!reasons.every(Boolean)) continue;
        context.report({ node, messageId: "useless", data: { reference: reference.raw, reason: reasons[0] } });
      }
    }

    function checkCall(node: RegexCall): void {
      if (!isRegexCall(sourceCode, node)) return;
      const scope = sourceCode.getScope(sourceCode.ast);
      const [pattern, flags] = node.arguments.map((argument) => staticString(argument, scope));
      if (pattern) check(node, pattern, flags ?? "");
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      Literal(node) {
        const regex = regexOf(node);
        if (regex) check(node, regex.pattern, regex.flags);
      },
    };
  },
});
