// Nearly every tool reads `package.json`, and hardly any looks at its `version` or `scripts`. We watch which fields are used.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { findCaller } from "../callers";
import { DISK, type Files } from "../overlay/disk";
import { isInRepository, nameOf } from "../overlay/paths";

/** `unparsed` counts the reads whose text has not become a watched object. It is plain data, so a thread can send it. */
export type ManifestUse = { manifest: string } & ({ field: string } | { unparsed: 1 | -1 });

const USED_BY_NODE = ["name", "type", "main", "exports", "imports"];

const { parse } = JSON;

export const isOwnManifest = (file: string): boolean => path.basename(file) === "package.json" && isInRepository(file);

function fieldsOf(text: string): Record<string, unknown> | undefined {
  try {
    return Object(parse(text));
  } catch {
    return undefined;
  }
}

/** Reports the uses of the manifests that this thread reads. */
export class ManifestWatch {
  private readonly filesByText = new Map<string, Set<string>>();
  /** By file, whether each read that has not been parsed yet was project code's. */
  private readonly reads = new Map<string, boolean[]>();

  constructor(private readonly onUse: (use: ManifestUse) => void) {
    const { filesByText } = this;
    const watch = (file: string, value: unknown) => this.watch(file, value);
    JSON.parse = function (text, reviver) {
      const value = parse(text, reviver);
      if (!reviver && filesByText.size > 0) for (const file of filesByText.get(String(text)) ?? []) watch(file, value);
      return value;
    };
  }

  noteRead(file: string, files: Files = DISK): void {
    const bytes = isOwnManifest(file) && files.read(file);
    if (!bytes) return;
    const text = Buffer.from(bytes).toString();
    this.filesByText.set(text, (this.filesByText.get(text) ?? new Set<string>()).add(file));
    // Our own code searches the text only for the name of a field.
    const isByProject = findCaller().kind !== "hunklint";
    this.reads.set(file, [...(this.reads.get(file) ?? []), isByProject]);
    if (isByProject) this.onUse({ manifest: file, unparsed: 1 });
  }

  /** `value` was parsed from the file. */
  watch(manifest: string, value: unknown): void {
    for (const [field, { value: held, get }] of Object.entries(Object.getOwnPropertyDescriptors(Object(value)))) {
      const shown = { configurable: true, enumerable: true };
      let isReported = false;
      Reflect.defineProperty(value as object, field, {
        ...shown,
        get: () => {
          if (!isReported) this.onUse({ manifest, field });
          isReported = true;
          return get ? get() : held;
        },
        set(given) {
          Reflect.defineProperty(this, field, { ...shown, writable: true, value: given });
        },
      });
    }
    if (this.reads.get(manifest)?.pop()) this.onUse({ manifest, unparsed: -1 });
  }
}

/** What all threads have used of each manifest. */
export class ManifestFields {
  private readonly uses = new Map<string, { used: Set<string>; unparsed: number; outdated: Set<string> }>();

  private usesOf(file: string) {
    if (!this.uses.has(file)) this.uses.set(file, { used: new Set(USED_BY_NODE), unparsed: 0, outdated: new Set() });
    return this.uses.get(file)!;
  }

  add(use: ManifestUse): void {
    const uses = this.usesOf(use.manifest);
    if ("field" in use) uses.used.add(use.field);
    else uses.unparsed += use.unparsed;
  }

  /** If so, code may keep the object that it has, for as long as it stays away from the fields that differ. */
  differOnlyInUnusedFields(file: string, oneText: string, otherText: string): boolean {
    const { used, unparsed, outdated } = this.usesOf(file);
    const [one, other] = [fieldsOf(oneText), fieldsOf(otherText)];
    // That code asked for a missing field cannot be seen.
    if (unparsed > 0 || !one || !other || !isDeepStrictEqual(Object.keys(one), Object.keys(other))) return false;
    const differing = Object.keys(one).filter((field) => JSON.stringify(one[field]) !== JSON.stringify(other[field]));
    if (differing.some((field) => used.has(field))) return false;
    for (const field of differing) outdated.add(field);
    return true;
  }

  /** Names a field that code has used since it was let pass. */
  findOutdatedUse(): string | undefined {
    for (const [file, { used, outdated }] of this.uses) {
      const field = [...outdated].find((name) => used.has(name));
      if (field !== undefined) return `"${field}" in ${nameOf(file)} changed`;
    }
    return undefined;
  }
}
