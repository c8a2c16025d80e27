import { compileTemplate } from "@x/tokenized";
import mqttPattern from "mqtt-pattern";
import { matchCase } from "../compilers.js";
import { flat } from "../lists.js";
import { OURS, type Suite } from "../Suite.js";

const TEMPLATES = ["site/{site}/{device}/{sensor}", "site/{site}/{device}/temp", "site/7/{rest...}"];

/** Reading the named parts of topics. The first template matches all of them, and the last few. */
export function templateSuite(): Suite {
  const topics = flat(
    Array.from({ length: 4000 }, (_, i) => `site/${i % 20}/dev${i % 97}/${["temp", "power", "door"][i % 3]}`),
  );
  const cases = TEMPLATES.map((template) =>
    matchCase(template, [template], topics, {
      [OURS]: () => compileTemplate(template).match,
      "mqtt-pattern"() {
        const pattern = template.replace(/\{(\w+)(\.\.\.)?\}/g, (_, name, rest) => (rest ? "#" : "+") + name);
        return (topic) => mqttPattern.exec(pattern, topic);
      },
    }),
  );
  return { title: "Templates", target: 3, cases };
}
