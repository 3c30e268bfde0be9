import { appendTo } from "../../../shared/text";
import { predates } from "../dialect";
import type { Dialect } from "../types/config";
import type { Reach } from "../types/rule";
import { compareSelectors, selectorFor, type Selector } from "./selectors";

export interface Listener {
  ruleId: string;
  selector: Selector;
  call(...args: unknown[]): void;
  /** It is called for nodes up to this far from the change. */
  range: Distance;
}

/** How far a node is from the change: on it, elsewhere in a function that holds it, or in another function. */
export type Distance = 0 | 1 | 2;

export const RANGE_OF: Record<Reach, Distance> = { node: 0, function: 1, file: 2 };

export interface NodeListeners {
  enter: Listener[];
  exit: Listener[];
}

const isCodePathEvent = (key: string) => /^on(?:Unreachable)?CodePath/.test(key);

/** The listeners of all rules for one file. */
export class ListenerTable {
  /** The furthest that any listener reaches, for nodes and for code paths; -1 if there is none. */
  nodeRange = -1;
  codePathRange = -1;
  readonly #byEvent = new Map<string, Listener[]>();
  readonly #byType = new Map<string, Listener[]>();
  readonly #ofAnyType: Listener[] = [];
  readonly #sorted = [0, 1, 2].map(() => new Map<string, NodeListeners>());
  readonly #keyOf: (type: string) => string;

  constructor(dialect: Dialect) {
    // From this release on, a selector matches a node's type in any case.
    this.#keyOf = predates(dialect, 10, 17, 0) ? (type) => type : (type) => type.toLowerCase();
  }

  add(ruleId: string, key: string, call: Listener["call"], range: Distance): void {
    const listener = { ruleId, selector: selectorFor(key), call, range };
    if (isCodePathEvent(key)) this.codePathRange = Math.max(this.codePathRange, range);
    else this.nodeRange = Math.max(this.nodeRange, range);
    const { types } = listener.selector;
    if (!types) this.#ofAnyType.push(listener);
    for (const type of new Set(types?.map(this.#keyOf))) appendTo(this.#byType, type, listener);
    for (const name of types ?? []) appendTo(this.#byEvent, name, listener);
  }

  forEvent(name: string): readonly Listener[] | undefined {
    return this.#byEvent.get(name);
  }

  forNode(type: string, distance: Distance): NodeListeners {
    let listeners = this.#sorted[distance].get(type);
    if (!listeners) {
      const all = [...(this.#byType.get(this.#keyOf(type)) ?? []), ...this.#ofAnyType]
        .filter(({ range }) => range >= distance)
        .sort((a, b) => compareSelectors(a.selector, b.selector));
      const [enter, exit] = [false, true].map((isExit) => all.filter(({ selector }) => selector.isExit === isExit));
      this.#sorted[distance].set(type, (listeners = { enter, exit }));
    }
    return listeners;
  }
}
