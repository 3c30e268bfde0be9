import path from "node:path";
import type { CopyJob, JobSettings } from "../../../protocol/messages";
import { decodeSource } from "../../../shared/text";
import { findFitting } from "../../fix";
import { isPartOfFormat } from "../../formatting";
import type { ToolSource } from "../source";
import { formatterOf } from "./formatter";
import { readWithoutRules, swapsKeywords, UNREAD } from "./reading";

/** To `findFitting`, all that the tools do is one formatter, under this id. */
const FINISH = "tools";
const MAX_PASSES = 10;

/** Edits are right for a working file if the tools make the same of it with them as without them. */
export function checkCopy({ file, groups }: CopyJob, settings: JobSettings, sources: ToolSource[]): Promise<boolean[]> {
  const { text, hasBom } = decodeSource(file.bytes);
  const ruleIds = new Set(groups.flatMap((group) => group.ruleIds));
  const fixers = sources.filter(({ adapter, rules }) => adapter.fix && [...ruleIds].some((id) => rules.has(id)));
  const formatting = sources.find(({ adapter }) => adapter.formatRule && ruleIds.has(adapter.formatRule.id));
  const versionOf = (version: string) => ({ path: file.path, text: version, hasBom });
  const formatter = formatting && formatterOf(formatting, versionOf(text));

  async function fix(version: string): Promise<string> {
    let fixed = version;
    for (const tool of fixers) fixed = await tool.fix(versionOf(fixed));
    return fixed;
  }
  /** In turns, since one pass over the first text mostly gives the second. */
  async function endAlike(...texts: [string, string]): Promise<boolean> {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const before = texts.join("\0");
      for (const side of [0, 1]) if (texts[0] !== texts[1]) texts[side] = await fix(texts[side]);
      if (texts.join("\0") === before) break;
    }
    return texts[0] === texts[1] || (formatter !== undefined && isPartOfFormat(formatter, ...texts));
  }

  const filename = path.join(settings.root, file.path);
  const needsTree = fixers.length > 0 && groups.some(({ edits }) => edits.some((edit) => !swapsKeywords(text, edit)));
  const { config } = needsTree ? readWithoutRules(filename, text, fixers) : UNREAD;
  return findFitting(
    groups.map(({ edits }) => ({ edits, ruleIds: [FINISH] })),
    {
      text,
      file: { config, filename, lintWith: () => [] },
      formatter: { ruleId: FINISH, isPartOfFormat: endAlike },
      unsafeFixes: settings.unsafeFixes,
    },
  );
}
