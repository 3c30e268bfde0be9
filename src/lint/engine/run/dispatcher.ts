import type { ESQueryOptions } from "esquery";
import esquery from "esquery";
import type { CodePaths } from "../code-path/analyze";
import { guessChildKeys, isFunction, type Tree } from "../source-code/tree";
import type { Node } from "../types/ast";
import type { TraversalStep } from "../types/language";
import type { Focus } from "./focus";
import type { Distance, Listener, ListenerTable } from "./listeners";

/** Calls listeners, and knows which rule and node it is at. */
export class Dispatcher {
  ruleId = "";
  node: Node;
  readonly #table: ListenerTable;
  readonly #queryOptions: ESQueryOptions;
  /** The nodes that have been entered and not left, the root first. */
  readonly #open: Node[] = [];

  constructor(table: ListenerTable, root: Node, queryOptions: ESQueryOptions) {
    this.#table = table;
    this.node = root;
    this.#queryOptions = { fallback: guessChildKeys, ...queryOptions };
  }

  /** Walks a JavaScript tree. A subtree that no listener would hear of is skipped. */
  walkTree({ nodes, ends }: Tree, codePaths: CodePaths | undefined, focus: Focus | undefined): void {
    const events = codePaths?.events ?? [];
    const isSkipped = (node: Node) => (codePaths ? codePaths.skipped.has(node) : !focus!.touchesFunction(node));
    const table = this.#table;
    const open = this.#open;
    let step = 0;
    let nextEvent = 0;
    let nextEventStep = events[0]?.step ?? Infinity;

    const catchUp = () => {
      for (; nextEventStep <= step; nextEventStep = events[++nextEvent]?.step ?? Infinity) {
        const event = events[nextEvent];
        if (!event.name) event.apply();
        else this.#callEvent(event.name, event.args);
      }
    };

    const walk = (index: number, distance: Distance) => {
      const node = nodes[index];
      const end = ends[index];
      if (focus && index > 0 && distance < 2) {
        if (distance === 0 && !focus.touches(node.range)) distance = 1;
        if (distance === 1 && isFunction(node) && isSkipped(node)) distance = 2;
      }
      if (nextEventStep <= step) catchUp();
      if (distance > table.nodeRange) {
        step += 2 * (end - index);
        return;
      }
      const { enter, exit } = table.forNode(node.type, distance);
      if (enter.length > 0) this.#callNode(enter, node);
      step++;
      open.push(node);
      for (let child = index + 1; child < end; child = ends[child]) walk(child, distance);
      open.pop();
      if (nextEventStep <= step) catchUp();
      if (exit.length > 0) this.#callNode(exit, node);
      step++;
    };

    walk(0, 0);
    catchUp();
  }

  /** Follows the steps that a language plugin gives. */
  followSteps(steps: Iterable<TraversalStep>, typeKey: string): void {
    for (const step of steps) {
      if (step.kind === 2) {
        this.#callEvent(step.target, step.args);
        continue;
      }
      const node = step.target as Node;
      const { enter, exit } = this.#table.forNode(node[typeKey as "type"], 0);
      if (step.phase === 2) this.#open.pop();
      this.#callNode(step.phase === 1 ? enter : exit, node, step.args);
      if (step.phase === 1) this.#open.push(node);
    }
  }

  #callNode(listeners: readonly Listener[], node: Node, args?: unknown[]): void {
    this.node = node;
    let ancestry: Node[] | undefined;
    for (let index = 0; index < listeners.length; index++) {
      const { ruleId, selector, call } = listeners[index];
      this.ruleId = ruleId;
      if (selector.query) {
        ancestry ??= this.#open.toReversed();
        if (!esquery.matches(node as never, selector.query, ancestry as never, this.#queryOptions)) continue;
      }
      if (args) call(...args);
      else call(node);
    }
  }

  #callEvent(name: string, args: unknown[]): void {
    for (const { ruleId, call } of this.#table.forEvent(name) ?? []) {
      this.ruleId = ruleId;
      if (name.includes("CodePath")) this.node = args.at(-1) as Node;
      call(...args);
    }
  }
}
