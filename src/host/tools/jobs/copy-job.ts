import path from "node:path";
import type { CopyJob, JobSettings } from "../../../protocol/messages";
import { decodeSource } from "../../../shared/text";
import { findFitting } from "../../fix";
import { ifParsable } from "../../formatting";
import type { ToolSource } from "../source";
import { readWithoutRules } from "./reading";

/** To `findFitting`, all that the tools do is one formatter, under this id. */
const FINISH = "tools";
const MAX_PASSES = 10;

/** Edits are right for a working file if the tools make the same of it with them as without them. */
export function checkCopy({ file, groups }: CopyJob, settings: JobSettings, sources: ToolSource[]): Promise<boolean[]> {
  const { text, hasBom } = decodeSource(file.bytes);
  const ruleIds = new Set(groups.flatMap((group) => group.ruleIds));
  const fixers = sources.filter(({ adapter, rules }) => adapter.fix && [...ruleIds].some((id) => rules.has(id)));
  const formatter = sources.find(({ adapter }) => adapter.formatRule && ruleIds.has(adapter.formatRule.id));
  const versionOf = (version: string) => ({ path: file.path, text: version, hasBom });

  async function pass(version: string): Promise<string | undefined> {
    let fixed = version;
    for (const tool of fixers) fixed = await tool.fix(versionOf(fixed));
    return formatter ? ifParsable(formatter.format(versionOf(fixed))) : fixed;
  }
  /** In turns, since one pass over the first text mostly gives the second. */
  async function endAlike(...texts: [string, string]): Promise<boolean> {
    const met = texts.map((version) => new Set([version]));
    for (let turn = 0; turn < 2 * MAX_PASSES; turn++) {
      const side = turn % 2;
      const next = await pass(texts[side]);
      if (next === undefined || met[1 - side].has(next)) return next !== undefined;
      met[side].add((texts[side] = next));
    }
    return false;
  }

  const filename = path.join(settings.root, file.path);
  return findFitting(
    groups.map(({ edits }) => ({ edits, ruleIds: [FINISH] })),
    {
      text,
      file: { config: readWithoutRules(filename, text).config, filename, lintWith: () => [] },
      formatter: { ruleId: FINISH, isPartOfFormat: endAlike },
      unsafeFixes: settings.unsafeFixes,
    },
  );
}
