/** The sides of a change that git does not describe: both are the disk. */
export const SIDES_ON_DISK = {
  differencesFromDisk: async () => new Map<string, Uint8Array | null>(),
  compareWithDisk: async () => "same" as const,
  listLinks: async () => [],
  changedLinks: async () => [],
};
