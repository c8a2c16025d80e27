import { type PatternMap, patternMap } from "@x/strings";
import { patternMap as tokenMap } from "@x/tokenized";
import { Qlobber } from "qlobber";
import { regExpOf } from "../compilers.js";
import { flat, realList, sample } from "../lists.js";
import { type Case, OURS, type Suite, type Work } from "../Suite.js";

const FILLINGS = ["us-east-1", "123456789012", "prod-app", "a1b2c3", "team/reports"];

/** `all` on the IAM resource rules. */
export function mapSuite(): Suite {
  const rules = realList("iam-resources");
  let star = 0;
  const names = flat(
    sample(rules, 200).map((rule) => rule.replaceAll("*", () => FILLINGS[star++ % FILLINGS.length])),
  );
  const lookUp: Case = {
    name: `${rules.length} rules of iam-resources`,
    operations: names.length,
    contenders: {
      [OURS]: () => sumHits(patternMap(rules.map((rule, i) => [rule, i + 1])), names),
      RegExp() {
        const regExps = rules.map((rule) => regExpOf(rule));
        return () =>
          names.map((name) => regExps.reduce((sum, regExp, i) => (regExp.test(name) ? sum + i + 1 : sum), 0));
      },
    },
  };
  return { title: "All hits in a map", target: 100, cases: [lookUp] };
}

/** `all` on one topic for each package of the JDK. */
export function topicSuite(): Suite {
  const classes = realList("jdk-classes");
  const packages = [...new Set(classes.map((name) => name.slice(0, name.lastIndexOf("."))))];
  const names = sample(classes, 4000);
  const topicCase = (name: string, ours: string, theirs: string): Case => ({
    name: `${packages.length} topics, ${name}`,
    operations: names.length,
    contenders: {
      [OURS]: () =>
        sumHits(
          tokenMap(
            packages.map((each, i) => [each + ours, i + 1]),
            { delimiter: "." },
          ),
          names,
        ),
      qlobber() {
        const topics = new Qlobber();
        for (const [i, each] of packages.entries()) topics.add(each + theirs, i + 1);
        return () => names.map((each) => topics.match(each).reduce((sum, value) => sum + value, 0));
      },
    },
  });
  const cases = [topicCase("package.*", ".*", ".*"), topicCase("package..*", "..*", ".*.#")];
  return { title: "All hits in a map of topics", target: 1.5, cases };
}

function sumHits(map: PatternMap<number>, names: string[]): Work {
  return () => names.map((name) => map.all(name).reduce((sum, hit) => sum + hit.value, 0));
}
