import { isFunction, type Tree } from "../source-code/tree";
import type { Node } from "../types/ast";
import type { CodePathOrigin } from "../types/code-path";
import type { Dialect } from "../types/config";
import type { CodePathListeners } from "../types/rule";
import { BRANCHES } from "./branches";
import { EXCEPTIONS } from "./exceptions";
import { Flow, type Recorder } from "./flow";
import { JUMPS } from "./jumps";
import { LOOPS } from "./loops";
import { Path } from "./path";
import { HOLD, type Construct, type Walker } from "./walker";

/** Something that happens once the traversal has entered or left `step` nodes. */
export type CodePathEvent =
  { step: number; name: keyof CodePathListeners; args: unknown[] } | { step: number; name: undefined; apply(): void };

interface AnalysisOptions {
  dialect: Dialect;
  maySkip?(functionNode: Node): boolean;
}

export interface CodePaths {
  /** In order. */
  events: CodePathEvent[];
  /** The functions whose code was left out. */
  skipped: Set<Node>;
}

const CONSTRUCTS = new Map(Object.entries({ ...BRANCHES, ...LOOPS, ...JUMPS, ...EXCEPTIONS }) as [string, Construct][]);

class Analysis implements Walker, Recorder {
  readonly events: CodePathEvent[] = [];
  readonly skipped = new Set<Node>();
  readonly dialect: Dialect;
  flow!: Flow;
  readonly #tree: Tree;
  #maySkip: AnalysisOptions["maySkip"];
  /** The index in the tree of the next node, and of the first that is no descendant of the node in hand. */
  #next = 0;
  #end: number;
  #step = 0;
  #pathCount = 0;

  constructor(tree: Tree, options: AnalysisOptions) {
    this.#tree = tree;
    this.#maySkip = options.maySkip;
    this.dialect = options.dialect;
    this.#end = tree.nodes.length;
  }

  emit(name: keyof CodePathListeners, ...args: unknown[]): void {
    this.events.push({ step: this.#step, name, args });
  }

  schedule(apply: () => void): void {
    this.events.push({ step: this.#step, name: undefined, apply });
  }

  change(apply: () => void): void {
    // ESLint 8 shows rules only the part of the graph that the traversal has passed, and its rules rely on that.
    if (this.dialect.major < 9) this.schedule(apply);
    else apply();
  }

  advanceTo(child: Node): void {
    while (this.#next < this.#end && this.#tree.nodes[this.#next] !== child) this.#walkNext();
  }

  walk<Child extends Node>(child: Child, construct?: Construct<Child>): void {
    this.advanceTo(child);
    if (this.#next < this.#end) this.#walkNext(construct as Construct);
  }

  walkRest(): void {
    while (this.#next < this.#end) this.#walkNext();
  }

  #walkNext(construct?: Construct): void {
    const node = this.#tree.nodes[this.#next];
    const { parent } = node;
    if (!parent) this.#inPath("program", node, () => this.#walkNode(node));
    else if (parent.type !== "PropertyDefinition" || parent.value !== node) this.#walkValue(node, construct);
    else this.#inPath("class-field-initializer", node, () => this.#walkValue(node));
  }

  #walkValue(node: Node, construct?: Construct): void {
    if (isFunction(node)) this.#walkFunction(node);
    else if (node.type === "StaticBlock") this.#inPath("class-static-block", node, () => this.#walkNode(node));
    else this.#walkNode(node, construct ?? CONSTRUCTS.get(node.type));
  }

  #walkFunction(node: Node): void {
    const maySkip = this.#maySkip;
    // How unreachable code is grouped into reports depends on the functions in it.
    if (!this.flow.isReachable) this.#maySkip = undefined;
    if (this.#maySkip?.(node)) this.#skipFunction(node);
    else this.#inPath("function", node, () => this.#walkNode(node));
    this.#maySkip = maySkip;
  }

  /** It still gets a code path, an empty one, because some rules tell functions apart by those. */
  #skipFunction(node: Node): void {
    this.#inPath("function", node, () => this.flow.announce(node));
    this.skipped.add(node);
    const end = this.#tree.ends[this.#next];
    this.#step += 2 * (end - this.#next);
    this.#next = end;
  }

  #walkNode(node: Node, construct?: Construct): void {
    const outerEnd = this.#end;
    this.flow.announce(node);
    this.#end = this.#tree.ends[this.#next++];
    this.#step++;
    const outcome = construct?.(node, this);
    while (this.#next < this.#end) this.#walkNext();
    if (outcome !== HOLD) this.flow.announce(node);
    this.#step++;
    this.#end = outerEnd;
  }

  #inPath(origin: CodePathOrigin, node: Node, walkCode: () => void): void {
    const outer = this.flow as Flow | undefined;
    const path = new Path(`s${++this.#pathCount}`, origin, outer?.path ?? null);
    outer?.announce(node);
    this.change(() => path.upper?.childCodePaths.push(path));
    this.flow = new Flow(path, this);
    this.emit("onCodePathStart", path, node);
    walkCode();
    this.flow.finish(node);
    this.emit("onCodePathEnd", path, node);
    this.flow = outer!;
  }
}

export function analyzeCodePaths(tree: Tree, options: AnalysisOptions): CodePaths {
  const analysis = new Analysis(tree, options);
  analysis.walkRest();
  return analysis;
}
