// What earlier runs said on a pull request.
import type { Marker } from "./marker";
import type { PlacedFinding } from "./remark";

export interface PostedComment {
  id: number;
  nodeId: string;
  path: string;
  body: string;
  marker: Marker;
  /** Its last line, where GitHub gives one. `commit` is the commit that GitHub counts its lines in. */
  line?: number;
  startLine?: number;
  commit?: string;
  /** Its lines were edited since, so GitHub took it off the diff and will not apply its suggestion. */
  isOutdated: boolean;
  isByBot: boolean;
  hasReplies: boolean;
  /** Absent when GraphQL did not give it. */
  thread?: Thread;
  /** GraphQL failed, so a person may have resolved its thread without our knowing. */
  mayBeResolved: boolean;
}

export interface Thread {
  id: string;
  closedBy?: "us" | "a person";
}

export interface PostedReview {
  id: number;
  body: string;
  marker: Marker;
}

/** A finding that a review's body lists. */
export interface ListedFinding {
  review: PostedReview;
  /** Its place among the findings of the review's marker. */
  index: number;
  path?: string;
}

/** Each list has the oldest first. */
export interface History {
  comments: PostedComment[];
  reviews: PostedReview[];
  listed: ListedFinding[];
}

export type Mention = PostedComment | ListedFinding;

/** For each finding that the pull request already tells of: where. */
export type Mentions = Map<PlacedFinding, Mention>;

export function isComment(mention: Mention | undefined): mention is PostedComment {
  return mention !== undefined && "nodeId" in mention;
}
