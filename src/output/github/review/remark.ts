import type { Finding } from "../../../protocol/report";
import type { LineRange } from "../../../shared/text";
import type { Alternative, Block } from "./suggestion-blocks";

export interface PlacedFinding extends Finding {
  /** In git's lines. */
  lines: LineRange;
  /** Stays the same while the finding and the words on its first line do, wherever that line moves. */
  key: string;
  /** Stands for a fix that only a later pass made, whose finding the checked text does not have yet. */
  isFollowUp?: boolean;
}

/** What one comment would say: the findings that one safe fix repairs, and the others on its lines. */
export interface Remark {
  job: string;
  path: string;
  /** Errors first. */
  findings: PlacedFinding[];
  /** Those of `findings` that only share the lines of the fix. */
  unrepaired?: PlacedFinding[];
  /** How many more findings the fix repairs. */
  omitted: number;
  /** Where the comment goes; absent if the diff displays none of its lines. */
  anchor?: LineRange;
  /** The command that makes the safe fix; absent if there is no such fix. */
  fixCommand?: string;
  safeBlock?: Block;
  /** Worked out only for the few remarks that are posted. */
  alternatives(): Alternative[];
}
