/** Whether a string's source has an escape such as `\01` or `\8`, which templates do not allow. */
export const hasOctalEscape = (source: string): boolean =>
  [...source.matchAll(/\\(?:([1-9]|0\d)|[^])/g)].some((escape) => escape[1] !== undefined);
