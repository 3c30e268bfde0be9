export { annotationCommand, ANNOTATIONS_PER_LEVEL, annotationsWithin } from "./annotations";
export { DEFAULT_MAX_COMMENTS, reviewRequest } from "./review/plan";
