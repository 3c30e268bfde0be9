import satisfies from "semver/functions/satisfies";
import type { Reach, UnsafeFix } from "../../lint/engine";
import { namesIn, type CachePatch, type PackageRole, type PluginEntry, type RuleGroup } from "./entry";
import { entryOf, TABLE } from "./table";

/** A package's entry, as far as it holds for one version. */
export interface KnownRelease {
  /** Whether the package as a whole may keep state. Single rules of it can, where this is false. */
  keepsState: boolean;
  role?: PackageRole;
  caches?: CachePatch;
  groups: ReadonlyMap<string, RuleGroup>;
  reaches: ReadonlyMap<string, Reach>;
  leavingTraces: ReadonlySet<string>;
  keepingState: ReadonlySet<string>;
  unsafeFixes: ReadonlyMap<string, UnsafeFix>;
}

const unsafeFixesIn = (entries: readonly PluginEntry[]) =>
  new Map(
    entries
      .flatMap(({ unsafeFixes = [] }) => unsafeFixes)
      .flatMap((row) => namesIn(row.names).map((name): [string, UnsafeFix] => [name, row])),
  );

function readEntry(entry: PluginEntry, version: string): KnownRelease {
  const isIn = (range = "*") => satisfies(version, range, { includePrerelease: true });
  const isVerified = entry.versions !== undefined && isIn(entry.versions);
  const { rules = [], reach, caches }: Partial<PluginEntry> = isVerified ? entry : {};
  const groups = rules.filter(({ versions }) => !versions || isIn(versions));
  const reaches = reach && isIn(reach.versions) ? (["node", "function"] as const) : [];
  const isPatched = caches !== undefined && isIn(caches.versions);
  return {
    keepsState: !isVerified,
    role: entry.role,
    caches: isPatched ? caches.patch : undefined,
    groups: new Map(groups.flatMap((group) => namesIn(group.names).map((name) => [name, group]))),
    reaches: new Map(reaches.flatMap((each) => namesIn(reach![each]).map((name) => [name, each]))),
    leavingTraces: new Set(namesIn(entry.leaveTraces)),
    keepingState: new Set(
      [entry.keepState, isPatched ? "" : caches?.otherwiseKeepState].flatMap((each) => namesIn(each)),
    ),
    unsafeFixes: unsafeFixesIn([entry]),
  };
}

const releases = new Map<string, KnownRelease>();

/** What the table says of a package, by the name and version in its manifest. */
export function knownPackage(name: string, version: string): KnownRelease | undefined {
  const entry = entryOf(name);
  const key = `${name}@${version}`;
  if (entry && !releases.has(key)) releases.set(key, readEntry(entry, version));
  return releases.get(key);
}

let unsafeFixesOfPlugins: ReadonlyMap<string, UnsafeFix> | undefined;

/** For a rule whose package cannot be told: it may be a fork or a bundled copy of any rule of that name. */
export function unsafeFixNamed(name: string): UnsafeFix | undefined {
  return (unsafeFixesOfPlugins ??= unsafeFixesIn(TABLE.filter((entry) => entry.package !== "eslint"))).get(name);
}
