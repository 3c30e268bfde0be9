import rule from "../../../src/lint/rules/no-useless-catch";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-useless-catch", rule, {
  valid: [
    "try { go(); } catch (error) { log(error); throw error; }",
    "try { go(); } catch ({ cause }) { throw cause; }",
    "try { go(); } catch { throw error; }",
    "try { go(); } finally {}",
  ],
  invalid: [
    flagged("«try { go(); } catch (error) { throw error; }»", "uselessTry"),
    flagged("try { go(); } «catch (error) { throw error; }» finally { stop(); }", "uselessCatch"),
  ],
});
