import { type PatternMap, patternMap } from "@x/strings";
import { amqp, type TokenizedOptions, patternMap as tokenMap } from "@x/tokenized";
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
  const options = { delimiter: "." };
  const cases = [topicCase("<p>.*", options), topicCase("<p>..*", options, "<p>.*.#")];
  return { title: "All hits in a map of topics", target: 1.5, cases };
}

/** The same with binding keys. */
export function amqpSuite(): Suite {
  const cases = ["<p>.*", "<p>.#", "*.<rest>.*", "#.<last>.*"].map((form) => topicCase(form, amqp));
  return { title: "All hits in a map of binding keys", target: 1.5, cases };
}

/** In a form, `<p>` is a package, `<rest>` all but its first segment, and `<last>` its last. */
function topicCase(form: string, options: TokenizedOptions, qlobberForm = form): Case {
  const classes = realList("jdk-classes");
  const packages = classes.map((name) => name.split(".").slice(0, -1));
  const keysOf = (each: string) => [
    ...new Set(
      packages.map((segments) =>
        each
          .replace("<p>", segments.join("."))
          .replace("<rest>", segments.slice(1).join("."))
          .replace("<last>", segments[segments.length - 1]),
      ),
    ),
  ];
  const names = sample(classes, 4000);
  return {
    name: `${keysOf(form).length} of ${form}`,
    operations: names.length,
    contenders: {
      [OURS]: () =>
        sumHits(
          tokenMap(
            keysOf(form).map((key, i) => [key, i + 1]),
            options,
          ),
          names,
        ),
      qlobber() {
        const topics = new Qlobber();
        for (const [i, key] of keysOf(qlobberForm).entries()) topics.add(key, i + 1);
        return () => names.map((each) => topics.match(each).reduce((sum, value) => sum + value, 0));
      },
    },
  };
}

function sumHits(map: PatternMap<number>, names: string[]): Work {
  return () => names.map((name) => map.all(name).reduce((sum, hit) => sum + hit.value, 0));
}
