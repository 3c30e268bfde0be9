/** Where and how git runs. Nothing in this folder looks at the process's own folder or environment. */
export interface GitContext {
  cwd: string;
  /** The whole environment of git. CI services are recognised by it too. */
  env: NodeJS.ProcessEnv;
  /** Gets a line for each git command, with the time that it took. */
  log?: (line: string) => void;
  /** A token for fetching, and the one server that it may be sent to. */
  credentials?: { serverUrl: string; token: string };
}
