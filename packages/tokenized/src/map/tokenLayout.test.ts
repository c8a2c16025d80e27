import { RuleIndex } from "@x/strings/internal";
import { expect, test } from "vitest";
import { countVerified } from "../../../../tools/testing/index.js";
import { amqp, globstar, mqtt, nats } from "../index.js";
import { tokenLanguage } from "../syntax/options.js";
import { tokenLayout } from "./tokenLayout.js";

test.each([
  [{ delimiter: "." }, "org.*.u<i>..*", ".org..eu.u77.login"],
  [{ delimiter: "." }, "*..h<i>.test", "a.b.h77.test"],
  [{ delimiter: "::", ignoreCase: true }, "std::*::v<i>", "STD::::a:b::V77"],
  [mqtt, "site/+/d<i>/#", "site//d77"],
  [amqp, "#.d<i>.*", "a.b.d77.c"],
  [nats, "a.*.d<i>.>", "a.b.d77.c"],
  [globstar, "src/**/m<i>/*.t?", "./src/a/m77/b.ts"],
])("of 10,000 rules, one is verified (%#)", (options, pattern, text) => {
  const language = tokenLanguage(options);
  const patterns = Array.from({ length: 10_000 }, (_, i) => pattern.replace("<i>", i));
  expect(countVerified(RuleIndex, language, tokenLayout(language), patterns)(text)).toEqual({
    hits: [patterns[77]],
    verified: 1,
  });
});
