import { readFileSync } from "node:fs";
import path from "node:path";
import type { RuleId } from "../../protocol/messages";
import type { RuleInfo } from "../../protocol/report";
import { isFile } from "../../shared/projects";
import { appendTo, decodeSource, groupBy, LineIndex } from "../../shared/text";
import { Unparsable } from "../formatting";
import type { Adapter, Verdict } from "./adapter";
import { batched } from "./running/batches";
import { ScratchFolder, type Copies } from "./running/scratch-folder";
import { ToolRuns, type Context, type Target } from "./running/tool-runs";

export type Side = "old" | "new";

/** A version of a file. */
export interface Version {
  path: string;
  text: string;
  hasBom: boolean;
}

/** Nothing if the tool does not cover the file. */
type Answer = Promise<Verdict | undefined>;

const withLf = (text: string) => text.replaceAll("\r\n", "\n");
const readText = (file: string) => decodeSource(readFileSync(file)).text;

/** Remembers what was worked out for each version of each file. */
class ByVersion<Value> {
  readonly #values = new Map<string, Map<string, Value>>();

  get({ path, text }: Version, create: () => Value): Value {
    const byText = this.#values.get(path) ?? this.#values.set(path, new Map()).get(path)!;
    return byText.get(text) ?? byText.set(text, create()).get(text)!;
  }
}

/** One tool, as a source of findings, fixes and formats for any version of a file. */
export class ToolSource {
  /** Each rule that it has reported. */
  readonly rules = new Map<RuleId, RuleInfo>();
  readonly #runs: ToolRuns;
  readonly #onSide = { old: new Map<string, Answer>(), new: new Map<string, Answer>() };
  /** The files of the new side that it does not cover, or in which the change cannot affect what it finds. */
  readonly #passedOver = new Set<string>();
  readonly #checked = new ByVersion<Answer>();
  readonly #fixed = new ByVersion<Promise<string>>();
  readonly #formatted = new ByVersion<Promise<string>>();
  readonly #idleFolders = new Map<string, ScratchFolder[]>();

  constructor(
    readonly adapter: Adapter,
    private readonly context: Context,
  ) {
    this.#runs = new ToolRuns(adapter, context);
  }

  /** Whether it has findings of its own, beside those of a format. */
  get isLinter(): boolean {
    return this.adapter.fix !== undefined || this.adapter.checksPrograms === true;
  }

  /** The tool's name stands for its problems that have no rule. */
  hasRule(ruleId: RuleId): boolean {
    return this.rules.has(ruleId) || ruleId === this.adapter.name || ruleId === this.adapter.formatRule?.id;
  }

  isConfig(name: string): boolean {
    const { configNames, isConfigName } = this.adapter;
    return isConfigName?.(path.posix.basename(name)) ?? configNames.includes(path.posix.basename(name));
  }

  /** Checks files of the new side. A config among them is loaded, so that a broken one fails the run. */
  async select(names: readonly string[], options: Pick<Target, "isWhole" | "changed">): Promise<Map<string, Verdict>> {
    const paths = names.filter((name) => this.adapter.extensions.test(name) || this.isConfig(name));
    if (paths.length === 0) return new Map();
    const root = await this.context.folderOf("new");
    const present = paths.filter((name) => isFile(path.join(root, name)));
    const verdicts = await this.#check({ root, paths: present, ...options });
    for (const name of present.filter((each) => !this.#onSide.new.has(each))) {
      this.#onSide.new.set(name, Promise.resolve(verdicts.get(name)));
      if (!verdicts.has(name)) this.#passedOver.add(name);
    }
    return verdicts;
  }

  mayCover(name: string): boolean {
    return this.adapter.extensions.test(name) && !this.#passedOver.has(name);
  }

  /** For the text of a job. It is nearly always the side's own, but for the line ends that git gives a checkout. */
  async check(version: Version, side: Side): Answer {
    const file = path.join(await this.context.folderOf(side), version.path);
    if (!isFile(file) || withLf(readText(file)) !== withLf(version.text)) return this.#checkInFullCopy[side](version);
    const known = this.#onSide[side];
    if (!known.has(version.path)) known.set(version.path, this.#checkSide[side](version));
    return known.get(version.path);
  }

  /** For what fixes make of a text of the new side. A copy of only that file will do, unless a finding gets lost in it. */
  checkEdited(version: Version, before: { text: string; verdict: Verdict }): Answer {
    return this.#checked.get(version, async () => {
      if (this.adapter.checksPrograms) return this.#checkInFullCopy.new(version);
      const verdict = await this.#checkInCopy(version);
      if (verdict?.isFormatted) void this.#formatted.get(version, async () => version.text);
      return verdict && !losesFindings(before, version.text, verdict) ? verdict : this.#checkInFullCopy.new(version);
    });
  }

  /** The text after one run of the fixes that the tool calls safe. */
  fix(version: Version): Promise<string> {
    return this.#fixed.get(version, () => this.#fixInCopy(version));
  }

  /** Rejects with `Unparsable` for a text with a syntax error. */
  format(version: Version): Promise<string> {
    return this.#formatted.get(version, async () => {
      const result = await this.#formatInCopy(version);
      if (typeof result === "string") return result;
      throw new Unparsable(result.message, { line: result.place.line, column: result.place.column });
    });
  }

  readonly #checkSide = forEachSide((side) =>
    batched(async (versions: Version[]) => {
      const paths = versions.map((version) => version.path);
      const verdicts = await this.#check({ root: await this.context.folderOf(side), paths, isQuiet: true });
      return paths.map((name) => verdicts.get(name));
    }),
  );

  readonly #checkInFullCopy = forEachSide((side) => this.#checking(side, "all-sources"));
  readonly #checkInCopy = this.#checking("new", "settings");

  readonly #fixInCopy = this.#inCopy("new", "settings", async (target) => {
    await this.#runs.each(target, (run) => this.adapter.fix!(run));
    return target.paths.map((name) => readText(path.join(target.root, name)));
  });

  readonly #formatInCopy = this.#inCopy("new", "settings", async (target) => {
    const unparsable = await this.#runs.each(target, (run) => this.adapter.format!(run));
    return target.paths.map((name) => unparsable.get(name) ?? readText(path.join(target.root, name)));
  });

  #checking(side: Side, copies: Copies) {
    return this.#inCopy(side, copies, async (target) => {
      const verdicts = await this.#check(target);
      return target.paths.map((name) => verdicts.get(name));
    });
  }

  #inCopy<Result>(side: Side, copies: Copies, work: (target: Target) => Promise<Result[]>) {
    return batched(async (versions: Version[]) => {
      const paths = versions.map((version) => version.path);
      const original = await this.context.folderOf(side);
      // Making a folder can take as long as the tool does. A used one will do if all that was written is written anew.
      const kind = [side, copies, ...paths.toSorted()].join("\0");
      const folder =
        this.#idleFolders.get(kind)?.pop() ??
        new ScratchFolder(original, this.context.processes.temporaryFolder(), copies);
      for (const { path, text, hasBom } of versions) folder.write(path, hasBom ? `\uFEFF${text}` : text);
      const results = await work({ root: folder.root, paths, isScratch: true, isQuiet: true });
      appendTo(this.#idleFolders, kind, folder);
      return results;
    });
  }

  async #check(target: Target): Promise<Map<string, Verdict>> {
    const verdicts = await this.#runs.each(target, (run) => this.adapter.check(run));
    for (const problem of [...verdicts.values()].flatMap(({ problems }) => problems)) {
      const { ruleId, url, message } = problem;
      if (url || !this.rules.has(ruleId)) this.rules.set(ruleId, url ? { url } : {});
      problem.message = message.replaceAll(target.root, this.context.settings.root);
    }
    return verdicts;
  }
}

function forEachSide<Value>(create: (side: Side) => Value): Record<Side, Value> {
  return { old: create("old"), new: create("new") };
}

/** Whether a finding is gone that no fix can have repaired: it has none, or its line is still there. */
function losesFindings(before: { text: string; verdict: Verdict }, text: string, { problems }: Verdict): boolean {
  const lines = new LineIndex(before.text, "ecmascript");
  const isStillThere = (line: number) => text.includes(before.text.slice(lines.startOf(line), lines.startOf(line + 1)));
  const lasting = before.verdict.problems.filter(
    ({ fix, line }) => !fix || (fix !== "whole-file" && isStillThere(line)),
  );
  const found = groupBy(problems, ({ ruleId }) => ruleId);
  return [...groupBy(lasting, ({ ruleId }) => ruleId)].some(([id, some]) => some.length > (found.get(id)?.length ?? 0));
}
