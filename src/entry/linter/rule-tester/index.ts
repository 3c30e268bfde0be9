export { RuleTester } from "./rule-tester";
