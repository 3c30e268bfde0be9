/** Browserslist also looks for its settings under a misspelt name, in order to complain. */
export const BROWSERSLIST = ["*browser*list*", "package.json#browserslist", "package.json#browserlist"];
