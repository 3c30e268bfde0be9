/** Nothing for a text that is no JSON object with a list of `diagnostics`, as all the tools' reports are. */
export function parseReport<Report extends { diagnostics: unknown[] }>(text: string): Report | undefined {
  try {
    const report = JSON.parse(text) as Report;
    return Array.isArray(report.diagnostics) ? report : undefined;
  } catch {
    return undefined;
  }
}
