import { defineRule, type Node, type NodeOf, type RuleListeners, type SourceCode } from "../engine";
import { containsNode, descendants } from "./support/descendants";
import { isConstructor, isSuperCall } from "./support/flow/super-calls";
import { FlowTracker } from "./support/flow/tracker";
import { isFunction } from "./support/functions";
import { contains } from "./support/scopes";

/** The statements that do something where they stand. Functions and imports are hoisted. */
const STATEMENT_TYPES = new Set([
  ..."Block Break Continue Debugger DoWhile Expression ForIn ForOf For If Labeled Return Switch Throw Try While With"
    .split(" ")
    .map((name) => `${name}Statement`),
  ..."Class ExportAll ExportDefault ExportNamed Variable".split(" ").map((name) => `${name}Declaration`),
]);

/** Neighbours that are reported as one. */
interface Run {
  first: Node;
  last: Node;
  isClosed?: boolean;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow code that can never run",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unreachable",
    },
    reach: "function",
    schema: [],
    messages: {
      statement: "This code can never run: every path returns, throws, jumps or loops before it. Remove or move it.",
      field:
        "This field is never created, because the constructor does not call `super()`. Call it, or remove the field.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    function report(runs: Run[], messageId: "statement" | "field"): void {
      for (const { first, last } of runs) {
        context.report({ node: first, loc: { start: first.loc.start, end: last.loc.end }, messageId });
      }
    }

    const flow = new FlowTracker({
      start: (): { runs: Run[]; outermost?: Node } => ({ runs: [] }),
      end: ({ runs }) => report(runs, "statement"),
    });

    function checkStatement(statement: Node): void {
      if (flow.isReachable || !hasEffect(statement)) return;
      const { state } = flow;
      if (state.outermost && contains(state.outermost, statement)) return;
      state.outermost = statement;
      // Walked here, since the traversal skips the functions inside it that a change did not touch.
      for (const node of descendants(sourceCode, statement, hasOwnStatements)) {
        if (hasOwnStatements(node)) state.runs.at(-1)!.isClosed = true;
        else if (hasEffect(node)) addToRuns(sourceCode, state.runs, node);
      }
    }

    const listeners: RuleListeners = {
      ...flow.listeners,
      ClassBody(node) {
        const runs: Run[] = [];
        for (const field of fieldsNeverCreated(sourceCode, node)) addToRuns(sourceCode, runs, field);
        report(runs, "field");
      },
    };
    for (const type of STATEMENT_TYPES) listeners[type] = checkStatement;
    return listeners;
  },
});

const hasEffect = (node: Node): boolean =>
  node.type === "VariableDeclaration"
    ? node.kind !== "var" || node.declarations.some(({ init }) => init)
    : STATEMENT_TYPES.has(node.type);

const hasOwnStatements = (node: Node): boolean =>
  node.type === "StaticBlock" ? node.body.length > 0 : isFunction(node) && node.body.type === "BlockStatement";

function addToRuns(sourceCode: SourceCode, runs: Run[], node: Node): void {
  const run = runs.at(-1);
  if (run && !run.isClosed) {
    if (contains(run.last, node)) return;
    if (contains(run.last, sourceCode.getTokenBefore(node)!)) {
      run.last = node;
      return;
    }
  }
  runs.push({ first: node, last: node });
}

/** A derived class's fields are created when `super()` returns. */
function fieldsNeverCreated(sourceCode: SourceCode, { parent, body }: NodeOf<"ClassBody">): Node[] {
  if (!(parent as NodeOf<"ClassDeclaration">).superClass) return [];
  const fields = body.filter((member) => member.type === "PropertyDefinition" && !member.static);
  // An overload's signature has no body.
  const code = body.filter(isConstructor).find(({ value }) => value.body)?.value;
  return fields.length > 0 && code && !containsNode(sourceCode, code, isSuperCall, isConstructor) ? fields : [];
}
