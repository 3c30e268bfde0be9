import type { Formatter } from "../../formatting";
import type { ToolSource, Version } from "../source";

/** A tool as the formatter of one file. `isFormatted` says that it is known to leave `version` as it is. */
export function formatterOf(tool: ToolSource, version: Version, isFormatted = false): Formatter {
  const { name, title, formatRule } = tool.adapter;
  const { id, url, ignoreList } = formatRule!;
  return {
    name: title,
    ruleId: id,
    rule: { description: `Require code to be formatted with the project's ${title}`, url, type: "layout" },
    tool: name,
    ignoreList,
    path: version.path,
    tabWidth: 2,
    format: async (text) => (isFormatted && text === version.text ? text : tool.format({ ...version, text })),
  };
}
