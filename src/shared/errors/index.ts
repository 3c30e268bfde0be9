export { messageOf, UserError } from "./user-error";
export { didYouMean } from "./did-you-mean";
