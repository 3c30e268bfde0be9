import rule from "../../../src/lint/rules/no-implied-eval";
import { flagged, ruleTester } from "./support";

const browser = {
  languageOptions: {
    globals: { window: "readonly", setTimeout: "readonly", setInterval: "readonly", execScript: "readonly" },
  },
};

ruleTester.run("no-implied-eval", rule, {
  valid: [
    { code: "setTimeout(refresh, 100); clock.setTimeout('later');", ...browser },
    { code: "function setTimeout() {} setTimeout('later');", ...browser },
  ],
  invalid: [
    flagged("«setTimeout('refresh()', 100)»;", "timer", browser),
    flagged("«window.setInterval('go(' + id + ')')»;", "timer", browser),
    flagged("«execScript(`go()`)»;", "execScript", browser),
  ],
});
