export { findAffected } from "./find-affected";
