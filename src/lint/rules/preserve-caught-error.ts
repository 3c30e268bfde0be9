import { defineRule, type Fix, type Node, type NodeOf, type RuleFixer, type SourceCode } from "../engine";
import { hasArgumentList } from "./support/calls";
import { isFunction } from "./support/functions";
import { isIdentifier } from "./support/nodes";
import { propertyName } from "./support/property-names";
import { BOOLEAN, objectOf, STRING } from "./support/schemas";
import { findVariable } from "./support/scopes";

type Call = NodeOf<"CallExpression" | "NewExpression">;
type ErrorClass = string | { name: string; argumentPosition: number };

interface Signature {
  optionsIndex: number;
  /** What to pass for the arguments before the options, if harmless values are known. */
  placeholders?: string[];
}

const BUILTIN_SIGNATURES = new Map<string, Signature>([
  ...["", "Eval", "Range", "Reference", "Syntax", "Type", "URI"].map((kind): [string, Signature] => [
    `${kind}Error`,
    { optionsIndex: 1, placeholders: ['""'] },
  ]),
  ["AggregateError", { optionsIndex: 2, placeholders: ["[]", '""'] }],
]);

const NAME_AND_POSITION = {
  ...objectOf({ name: STRING, argumentPosition: { type: "integer", minimum: 1 } }),
  required: ["name", "argumentPosition"],
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require an error thrown in `catch` to have the caught one as its `cause`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/preserve-caught-error",
    },
    reach: "function",
    hasSuggestions: true,
    schema: [
      objectOf({
        requireCatchParameter: BOOLEAN,
        errorClassNames: { type: "array", items: { oneOf: [STRING, NAME_AND_POSITION] }, uniqueItems: true },
      }),
    ],
    defaultOptions: [{ requireCatchParameter: false, errorClassNames: [] as ErrorClass[] }],
    messages: {
      noCause: "The new error loses the caught one and its stack. Pass `{ cause: {{name}} }`.",
      wrongCause: "This `cause` is not the error that was caught. Use `{{name}}`.",
      hidden: "Here `{{name}}` is another variable, which hides the caught error. Rename one of them.",
      noParameter: "The caught error is discarded. Give `catch` a parameter, and pass it as `cause`.",
      destructured: "Destructuring loses the rest of the caught error. Catch it whole, and pass it as `cause`.",
      setCause: "Pass `{{name}}` as the cause.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireCatchParameter, errorClassNames }] = context.options;
    const customSignatures = new Map<string, Signature>(
      errorClassNames.map((entry) =>
        typeof entry === "string"
          ? [entry, { optionsIndex: 1 }]
          : [entry.name, { optionsIndex: entry.argumentPosition - 1 }],
      ),
    );

    function signatureOf({ callee }: Call): Signature | undefined {
      const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
      if (name.type !== "Identifier") return undefined;
      const builtin = name === callee ? BUILTIN_SIGNATURES.get(name.name) : undefined;
      return builtin && sourceCode.isGlobalReference(name) ? builtin : customSignatures.get(name.name);
    }

    function checkCause(
      statement: Node,
      call: Call,
      signature: Signature,
      { name, parent }: NodeOf<"Identifier">,
    ): void {
      const causes = causeProperties(call, signature);
      if (!causes) return;
      const cause = causes.at(-1);
      const data = { name };
      if (!cause) {
        const fix = (fixer: RuleFixer) => addCause(sourceCode, fixer, call, signature, `cause: ${name}`);
        context.report({
          node: statement,
          messageId: "noCause",
          data,
          suggest: [{ messageId: "setCause", data, fix }],
        });
      } else if (!isIdentifier(cause.value, name)) {
        const fix = (fixer: RuleFixer) => (causes.length === 1 ? replaceCause(fixer, cause, name) : null);
        context.report({
          node: cause.value,
          messageId: "wrongCause",
          data,
          suggest: [{ messageId: "setCause", data, fix }],
        });
      } else if (findVariable(sourceCode.getScope(statement), name)?.scope.block !== parent) {
        context.report({ node: statement, messageId: "hidden", data });
      }
    }

    return {
      ThrowStatement(node) {
        const call = node.argument;
        if (call.type !== "NewExpression" && call.type !== "CallExpression") return;
        const clause = enclosingCatch(node);
        const signature = clause && signatureOf(call);
        if (!signature) return;
        if (clause.param?.type === "Identifier") checkCause(node, call, signature, clause.param);
        else if (clause.param) context.report({ node: clause, messageId: "destructured" });
        else if (requireCatchParameter) context.report({ node, messageId: "noParameter" });
      },
    };
  },
});

function enclosingCatch(node: Node): NodeOf<"CatchClause"> | undefined {
  for (
    let outer: Node | null = node;
    outer && !isFunction(outer) && outer.type !== "StaticBlock";
    outer = outer.parent
  ) {
    if (outer.type === "CatchClause") return outer;
  }
  return undefined;
}

/** The `cause` properties of the call's options, or `undefined` if a spread or a variable could hold one. */
function causeProperties(call: Call, { optionsIndex }: Signature): NodeOf<"Property">[] | undefined {
  if (call.arguments.slice(0, optionsIndex).some(({ type }) => type === "SpreadElement")) return undefined;
  const options = call.arguments[optionsIndex];
  if (!options) return [];
  if (options.type !== "ObjectExpression") return undefined;
  const properties = options.properties.filter((property) => property.type === "Property");
  if (properties.length < options.properties.length) return undefined;
  return properties.filter((property) => propertyName(property) === "cause");
}

function replaceCause(fixer: RuleFixer, property: NodeOf<"Property">, name: string): Fix {
  const isPlain = property.kind === "init" && !property.method && !property.shorthand;
  return isPlain ? fixer.replaceText(property.value, name) : fixer.replaceText(property, `cause: ${name}`);
}

function addCause(
  sourceCode: SourceCode,
  fixer: RuleFixer,
  call: Call,
  signature: Signature,
  property: string,
): Fix | null {
  /** Adds to a list in brackets, before any trailing comma or comment. */
  function append(list: Node, isEmpty: boolean, text: string): Fix {
    const last = sourceCode.getLastToken(list, { skip: 1, filter: ({ value }) => value !== "," })!;
    return fixer.insertTextAfter(last, isEmpty ? text : `, ${text}`);
  }

  const { optionsIndex, placeholders = [] } = signature;
  const { length } = call.arguments;
  const options = call.arguments[optionsIndex];
  if (options?.type === "ObjectExpression") return append(options, options.properties.length === 0, property);
  const padding = placeholders.slice(length);
  if (length + padding.length < optionsIndex) return null;
  const added = [...padding, `{ ${property} }`].join(", ");
  return hasArgumentList(sourceCode, call)
    ? append(call, length === 0, added)
    : fixer.insertTextAfter(call, `(${added})`);
}
