/** The reason for having no old side, when only the latest build of a changed file is on disk. */
export const builtFrom = (source: string) =>
  `${source} changed, and is imported as build output that git does not have`;
