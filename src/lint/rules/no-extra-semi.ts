import { defineRule, type Located } from "../engine";
import { isLoop } from "./support/loops";
import { isInDirectivePosition } from "./support/nodes";
import { removeSemicolon } from "./support/semicolons";
import { isPunctuator } from "./support/tokens";

const MEMBERS = new Set(["MethodDefinition", "PropertyDefinition", "StaticBlock"]);
const NEEDS_A_BODY = new Set(["IfStatement", "LabeledStatement", "WithStatement"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow semicolons that end nothing",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-extra-semi",
    },
    fixable: "code",
    reach: "node",
    schema: [],
    messages: { extra: "This semicolon ends nothing. Remove it." },
  },
  create(context) {
    const { sourceCode } = context;

    /** Whether a string comes next that could turn into a directive, such as `"use strict"`. */
    function guardsString(semicolon: Located): boolean {
      const next = sourceCode.getTokenAfter(semicolon);
      return next?.type === "String" && isInDirectivePosition(sourceCode.getNodeByRangeIndex(next.range[0])!.parent);
    }

    function report(node: Located): void {
      context.report({
        node,
        messageId: "extra",
        fix: () => (guardsString(node) ? null : removeSemicolon(sourceCode, node)),
      });
    }

    function checkAfter(previous: Located): void {
      for (
        let token = sourceCode.getTokenAfter(previous)!;
        isPunctuator(token, ";");
        token = sourceCode.getTokenAfter(token)!
      ) {
        report(token);
      }
    }

    return {
      EmptyStatement(node) {
        if (!isLoop(node.parent) && !NEEDS_A_BODY.has(node.parent.type)) report(node);
      },
      ClassBody(node) {
        checkAfter(sourceCode.getFirstToken(node)!);
        for (const member of node.body) {
          if (MEMBERS.has(member.type)) checkAfter(member);
        }
      },
    };
  },
});
