// That a formatter makes the same of two texts proves nothing: a plugin that sorts or removes imports makes the same of
// a text that has them twice. So these checks ask no plugin.
import { formatUntilStable, ifParsable, type Formatter } from "./formatter";
import { meaningOfScript, type ScriptMeaning } from "./script-meaning";

export type MeaningCheck = (other: string) => Promise<boolean>;

/** Numbers are left out, as a format may renumber a list. */
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}[\p{L}\p{N}]*/gu) ?? [];

/** Tells whether another text can be shown to mean what this one does. */
export function meansSameAs(text: string, formatter: Formatter): MeaningCheck {
  let script: ScriptMeaning | undefined;
  const { format, formatWithoutPlugins = format } = formatter;
  const formatPlainly = (some: string) => ifParsable(formatUntilStable(formatWithoutPlugins, some));

  async function differsOnlyInLayout(other: string): Promise<boolean> {
    if (wordsOf(other).join() !== wordsOf(text).join()) return false;
    const expected = await formatPlainly(text);
    return expected !== undefined && expected === (await formatPlainly(other));
  }

  return async (other) => {
    if (other === text) return true;
    script ??= meaningOfScript(text, formatter.path);
    if (!script) return differsOnlyInLayout(other);
    const otherScript = meaningOfScript(other, formatter.path);
    if (otherScript?.code !== script.code) return false;
    if (wordsOf(otherScript.comments).sort().join() !== wordsOf(script.comments).sort().join()) return false;
    return otherScript.templates === script.templates || differsOnlyInLayout(other);
  };
}

/** Whether `other` is `text` with some of its format: in layout alone, or with all that plugins change besides. */
export async function isPartOfFormat(formatter: Formatter, text: string, other: string): Promise<boolean> {
  const format = (some: string) => ifParsable(formatUntilStable(formatter.format, some));
  const formatted = await format(text);
  if (formatted === undefined || formatted !== (await format(other))) return false;
  const meansSame = meansSameAs(other, formatter);
  return (await meansSame(text)) || meansSame(formatted);
}
