import { didYouMean, UserError } from "../../shared/errors";
import { isDictionary, show, type Dictionary } from "./values";

const SETTING_NAMES = ["fixes"];
const FIX_CLASSES: unknown[] = ["safe", "unsafe", "off"];

function findProblem(settings: unknown): string | undefined {
  if (!isDictionary(settings)) return `settings.hunklint is ${show(settings)}, not an object.`;
  const unknown = Object.keys(settings).find((name) => !SETTING_NAMES.includes(name));
  if (unknown !== undefined) {
    return `settings.hunklint has no setting ${show(unknown)}.${didYouMean(unknown, SETTING_NAMES)}`;
  }
  const { fixes = {} } = settings;
  if (!isDictionary(fixes)) return `settings.hunklint.fixes is ${show(fixes)}, not an object.`;
  const wrong = Object.entries(fixes).find(([, fixClass]) => !FIX_CLASSES.includes(fixClass));
  return wrong && `settings.hunklint.fixes gives ${show(wrong[0])} the unknown class ${show(wrong[1])}.`;
}

/** A mistyped setting would otherwise let a fix through that the user meant to hold back. */
export function checkOwnSettings({ hunklint }: Dictionary, configName: string): void {
  const problem = hunklint === undefined ? undefined : findProblem(hunklint);
  if (problem === undefined) return;
  throw new UserError(`In ${configName}, ${problem}`, {
    remedy: 'Write `settings: { hunklint: { fixes: { "RULE": "safe" } } }`, with "safe", "unsafe" or "off".',
  });
}
