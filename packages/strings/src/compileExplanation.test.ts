import { expect, test } from "vitest";
import { compileExplanation, Strings } from "./index.js";

test.each(["a*", "a* & !*b", "a | b | !(c & *b)"])("the tree of %j is that of the class", (expression) => {
  for (const candidate of ["ab", "c", null]) {
    expect(compileExplanation(expression)(candidate)).toEqual(
      Strings.parseExpression(expression).explain(candidate),
    );
  }
});
