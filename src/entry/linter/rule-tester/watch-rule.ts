import assert from "node:assert";
import type { Position, ReportDescriptor, RuleContext, RuleModule } from "../../../lint/engine";

type Fields = Record<string, unknown>;

/** Only espree sets these, so a rule that reads them fails with other parsers. */
const PARSER_SPECIFIC = ["start", "end"];

function fieldsOf(object: Fields): [string, unknown][] {
  return Object.keys(object)
    .filter((key) => key !== "parent")
    .map((key) => [key, object[key]]);
}

function forbidOffsets(node: Fields): void {
  for (const [index, key] of PARSER_SPECIFIC.entries()) {
    if (typeof node[key] === "object") continue;
    Object.defineProperty(node, key, {
      configurable: true,
      enumerable: false,
      get: () => assert.fail(`The rule reads \`${key}\`, which not every parser sets. Use \`range[${index}]\`.`),
    });
  }
}

/** Each object of the tree, with the fields that it has now. */
function takeSnapshot(ast: object): Map<Fields, [string, unknown][]> {
  const snapshot = new Map<Fields, [string, unknown][]>();
  const pending = [ast as Fields];
  for (let object = pending.pop(); object; object = pending.pop()) {
    if (snapshot.has(object)) continue;
    if (typeof object.type === "string" && Array.isArray(object.range)) forbidOffsets(object);
    const fields = fieldsOf(object);
    snapshot.set(object, fields);
    for (const [, value] of fields) if (typeof value === "object" && value !== null) pending.push(value as Fields);
  }
  return snapshot;
}

export interface WatchedRule {
  module: RuleModule;
  assertTreeUnchanged(): void;
  /** The node types of the reports at a place, in the order in which they were made. */
  typesReportedAt(line: number, column: number): (string | null)[];
}

/** Wraps a rule for one run, to see what messages do not show. */
export function watchRule(rule: RuleModule): WatchedRule {
  const snapshots: ReturnType<typeof takeSnapshot>[] = [];
  const reports: { type: string | null; start?: Position }[] = [];

  function create(context: RuleContext) {
    snapshots.push(takeSnapshot(context.sourceCode.ast));
    const report = (...args: [ReportDescriptor, ...unknown[]]) => {
      context.report(...(args as [ReportDescriptor]));
      // The oldest form is `report(node, location?, message)`.
      const [first, second] = args;
      const { node, loc } = (
        args.length === 1 ? first : { node: first, loc: typeof second === "object" && second }
      ) as {
        node?: { type?: string; loc?: { start: Position } };
        loc?: Position & { start?: Position };
      };
      reports.push({ type: node?.type ?? null, start: loc ? (loc.start ?? loc) : node?.loc?.start });
    };
    return rule.create(Object.freeze(Object.create(context, { report: { value: report, enumerable: true } })));
  }

  return {
    module: { ...rule, create },
    assertTreeUnchanged() {
      for (const [object, before] of snapshots.flatMap((snapshot) => [...snapshot])) {
        const isSame =
          fieldsOf(object).length === before.length && before.every(([key, value]) => Object.is(object[key], value));
        assert.ok(isSame, "The rule changed the syntax tree, which other rules share.");
      }
    },
    typesReportedAt: (line, column) =>
      reports.filter(({ start }) => start?.line === line && start.column + 1 === column).map(({ type }) => type),
  };
}
