import { printable } from "../../shared/text";

const DEFAULT_ROWS = 10;

/** The slowest rules as a Markdown table. `setting` is the value of `TIMING`: "all", or a number of rows above 10. */
export function formatTiming(timing: Record<string, number> = {}, setting = ""): string {
  const rules = Object.entries(timing).sort((a, b) => b[1] - a[1]);
  const total = rules.reduce((sum, [, time]) => sum + time, 0) || 1;
  const limit = setting.toLowerCase() === "all" ? Infinity : Math.max(parseInt(setting) || 0, DEFAULT_ROWS);
  const rows = [
    ["Rule", "Time (ms)", "Relative"],
    ...rules
      .slice(0, limit)
      .map(([id, time]) => [printable(id), time.toFixed(3), `${((100 * time) / total).toFixed(1)}%`]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const [header, ...body] = rows.map(
    ([id, time, share]) => `${id.padEnd(widths[0])} | ${time.padStart(widths[1])} | ${share.padStart(widths[2])}`,
  );
  const ruler = `:${"-".repeat(widths[0])}|${"-".repeat(widths[1] + 1)}:|${"-".repeat(widths[2])}:`;
  return `${[header, ruler, ...body].join("\n")}\n`;
}
