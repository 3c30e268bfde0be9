import type { Language, Processor, RuleModule } from "../../lint/engine";
import { didYouMean, UserError } from "../../shared/errors";
import { own, type Dictionary } from "./values";

/** How a plugin, parser or processor names itself. */
export interface Named {
  name?: string;
  version?: string;
  meta?: { name?: string; version?: string; namespace?: string };
}

export interface Plugin extends Named {
  rules?: Dictionary<RuleModule | RuleModule["create"]>;
  processors?: Dictionary<Processor>;
  languages?: Dictionary<Language>;
}

/** Splits "a/b/c" after "a" and "@a/b/c" after "@a/b". The plugin "@" stands for the core. */
export function splitMemberId(id: string): { pluginName?: string; name: string } {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  const name = id.slice(slash + 1);
  return slash < 0 || id.startsWith("@/") ? { name } : { pluginName: id.slice(0, slash), name };
}

interface Members {
  processor: Processor;
  language: Language;
}

/** The processor or language that an id such as "markdown/gfm" names. */
export function pluginMember<Kind extends keyof Members>(
  plugins: Dictionary<Plugin>,
  { kind, id, configName }: { kind: Kind; id: string; configName: string },
): Members[Kind] {
  const membersOf = (plugin?: Plugin) => plugin?.[`${kind}s`] as Dictionary<Members[Kind]> | undefined;
  const { pluginName = "", name } = splitMemberId(id);
  const member = own(membersOf(own(plugins, pluginName)), name);
  if (member) return member;
  const known = Object.entries(plugins).flatMap(([prefix, plugin]) =>
    Object.keys(membersOf(plugin) ?? {}).map((memberName) => `${prefix}/${memberName}`),
  );
  throw new UserError(`No plugin has the ${kind} "${id}" that ${configName} names.${didYouMean(id, known)}`, {
    remedy: "Add its plugin to `plugins` in a config that matches the same files.",
  });
}
