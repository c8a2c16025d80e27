import { compareRules, lintRules, patternMap } from "@x/strings";
import { realList } from "../lists.js";
import { type Case, OURS, type Suite } from "../Suite.js";

/** Analysis of a real list, beside loading it into a map and looking each rule up once. The target is ten times that. */
export function analysisSuite(): Suite {
  // Without the rule `*`, which would make every question easy.
  const rules = realList("iam-rules").filter((rule) => rule !== "*");
  const changed = rules.map((rule, i) => (i % 830 === 7 ? `${rule.slice(0, -4)}*` : rule));
  const lookUp = () => {
    const map = patternMap(rules.map((rule) => [rule, 0]));
    return rules.every((rule) => map.all(rule).length > 0);
  };
  const caseOf = (name: string, work: () => boolean): Case => ({
    name,
    operations: rules.length,
    contenders: { [OURS]: () => work, "a map": () => lookUp },
  });
  const cases = [
    caseOf("lintRules", () => lintRules(rules).length > 0),
    caseOf("compareRules, 20 rules changed", () => compareRules(rules, changed).relation === "subset"),
  ];
  return { title: "Analysis, for each rule of iam-rules", target: 0.1, cases };
}
