// What an adapter knows of its tool, and what it is given. Paths here are absolute.
import type { LintMessage, ToolName } from "../../protocol/report";
import type { Place } from "../../shared/text";

/** A finding as a tool gives it, with lines and columns as ESLint counts them. */
export interface Problem extends Place, Pick<LintMessage, "ruleId" | "severity" | "message" | "fatal"> {
  url?: string;
  /** Further places that it is about, such as the second of two equal keys. */
  alsoAt?: Place[];
  /** An edit that the tool calls safe, or `whole-file` if `Adapter.fix` may repair it. */
  fix?: { place: Place; text: string } | "whole-file";
}

/** What a tool makes of a file that it covers. */
export interface Verdict {
  problems: Problem[];
  /** Present for a formatter. */
  isFormatted?: boolean;
  /** Why the tool could not check the file. */
  failure?: string;
}

export interface Output {
  exitCode: number;
  stdout: string;
  stderr: string;
}

export interface SyntaxProblem {
  message: string;
  place: { line: number; column: number };
}

/** One use of a tool, on some files of one project. */
export interface ToolRun {
  /** The top of a real folder that holds the files as they are to be checked. */
  root: string;
  /** The project's folder. */
  cwd: string;
  files: readonly string[];
  /** The arguments that name the files, of which none can be taken for an option; `.` if they are all that there are. */
  targets: readonly string[];
  /** Under `affected`: the files that differ between the sides. Work that they cannot affect may be left out. */
  changed?: readonly string[];
  /**
   * Runs the project's copy of the tool in its folder, or else the copy of another folder under `root`, somewhere else.
   * It rejects if the tool is missing, is killed or hangs.
   */
  exec(args: readonly string[], elsewhere?: { cwd: string; installedFor: string }): Promise<Output>;
  /** Of the project's copy. */
  version(): string;
  /** The error to throw for output that holds no verdict. */
  failed(output: Output): Error;
  /** A new, empty folder, which is removed when the run ends. */
  temporaryFolder(): string;
  notify(notice: string): void;
  /** The same object for all runs on files that stay as they are: a key under which to keep results. */
  contents: object;
  /** By path from the root: what the adapter keeps about a file from one side to the other. */
  memory: Map<string, string[]>;
}

export interface Adapter {
  name: ToolName;
  /** What people call the tool. */
  title: string;
  /** The oldest release that the adapter was tried with. */
  oldestVersion: string;
  /** The package, and its command. */
  packageName: string;
  command: string;
  /** Skips the command's start-up of Node, where all it does is to start an executable of another package. */
  nativePackages?: { names: string[]; file: string; unlessSet: string };
  /** Seconds after which it is taken to hang. */
  timeLimit: number;
  /** The names of the files that it may cover. Others are never given to it. */
  extensions: RegExp;
  /** The names of its config files. */
  configNames: readonly string[];
  /** For a tool whose configs may have other names too. */
  isConfigName?(name: string): boolean;
  /** Whether a config file is only a part of one further up. */
  isNestedConfig?(file: string): boolean;
  /** It checks whole programs, finds their configs itself, and is too slow to ask again after a mere format. */
  checksPrograms?: true;
  /** The rule of an ESLint plugin that one of its own is a port of. */
  originalOf?(ruleId: string): { packageName: string; name: string } | undefined;
  /** Present for a formatter. */
  formatRule?: { id: string; url: string; ignoreList: string };

  /** The verdict on each of `run.files` that the tool covers. It writes nothing. */
  check(run: ToolRun): Promise<Map<string, Verdict>>;
  /** Writes the safe fixes into `run.files`, which are copies. */
  fix?(run: ToolRun): Promise<void>;
  /** Formats `run.files`, which are copies, and gives those that do not parse. */
  format?(run: ToolRun): Promise<Map<string, SyntaxProblem>>;
}
