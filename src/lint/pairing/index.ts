export { alignLines } from "./align-lines";
export { changedRuns, MovedCodeFinder } from "./moved-code";
export { withOrigins, withoutOldFindings } from "./new-findings";
export { pairFindings, pairMoves, type Findings, type Pairing } from "./pairing";
