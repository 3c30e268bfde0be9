import rule from "../../../src/lint/rules/preserve-caught-error";
import { flagged, ruleTester, suggesting } from "./support";

const inCatch = (code) => `try {} catch (error) { ${code} }`;
const setsCause = (messageId, code) => suggesting(messageId, { setCause: inCatch(code) });

ruleTester.run("preserve-caught-error", rule, {
  valid: [
    inCatch("throw error;"),
    inCatch("throw new Error('a', { cause: error });"),
    inCatch("throw new Error('a', options);"),
    inCatch("throw new Failure('a');"),
    "try {} catch { throw new Error('a'); }",
  ],
  invalid: [
    flagged(inCatch("«throw new Error('a');»"), setsCause("noCause", "throw new Error('a', { cause: error });")),
    flagged(
      inCatch("throw new Error('a', { cause: «other» });"),
      setsCause("wrongCause", "throw new Error('a', { cause: error });"),
    ),
    flagged(inCatch("«throw new Failure('a');»"), setsCause("noCause", "throw new Failure('a', { cause: error });"), {
      options: [{ errorClassNames: ["Failure"] }],
    }),
    flagged(inCatch("{ let error; «throw new Error('a', { cause: error });» }"), "hidden"),
    flagged("try {} «catch ({ code }) { throw new Error(code); }»", "destructured"),
    flagged("try {} catch { «throw new Error('a');» }", "noParameter", { options: [{ requireCatchParameter: true }] }),
  ],
});
