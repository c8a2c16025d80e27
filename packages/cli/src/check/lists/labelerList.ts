import type { Entry, Oddity, RuleLine } from "@x/review";
import { syntaxOf, YamlFile } from "@x/review";
import { isMap, isScalar, isSeq, type Node } from "yaml";
import { skipped } from "../Report.js";
import { type ListReader, unreadYaml } from "./ListReader.js";

const HOLDS_GLOBS = /^(any|all|.*-glob.*-to-.*)$/;
const HOLDS_NO_GLOBS = /^(head|base)-branch$/;

/** Reads the globs of actions/labeler, in its old format or its new one. Each glob stands on its own. */
export const labelerList: ListReader = ({ kind, file, text }, report) => {
  const yaml = new YamlFile(text);
  const entries = yaml.fault ? undefined : globsIn(yaml);
  if (!entries) {
    report(
      yaml.fault
        ? unreadYaml(file, yaml.fault, "the labeler cannot read this file")
        : skipped(file, "it does not have the shape that actions/labeler reads"),
    );
    return [];
  }

  const syntax = syntaxOf({ dialect: "globstar", escape: "\\" });
  const rules: RuleLine[] = [];
  const oddities: Oddity[] = [];
  for (const { line, text: pattern, fault } of entries) {
    const rule = { line, pattern, result: "" };
    try {
      if (fault) throw new Error(fault);
      syntax.language.parse(pattern.replace(/^!/, ""));
      rules.push(rule);
      if (/^!?\.\//.test(pattern))
        oddities.push({ kind: "invalid", rule, reason: "no changed path starts with ./" });
    } catch (error) {
      report(skipped(file, (error as Error).message, rule));
    }
  }
  return [{ kind, file, syntax, rules, oddities }];
};

/** There is no result if the file has another shape. */
function globsIn(yaml: YamlFile): Entry[] | undefined {
  const entries: Entry[] = [];
  // An alias may lead to a node again, or even back to one above it.
  const seen = new Set<Node>();
  const visit = (written: unknown, takesGlobs: boolean): boolean => {
    const node = yaml.resolve(written) ?? (written as Node | null);
    if (!node || seen.has(node) || (isScalar(node) && node.value === null)) return true;
    seen.add(node);
    if (isSeq(node)) return node.items.every((item) => visit(item, takesGlobs));
    if (!isMap(node)) return takesGlobs && entries.push(yaml.entryOf(node, false)) > 0;
    return yaml
      .pairsOf(node)
      .every(
        ([key, value]) =>
          HOLDS_NO_GLOBS.test(key) ||
          (key === "changed-files" ? visit(value, false) : HOLDS_GLOBS.test(key) && visit(value, true)),
      );
  };

  // A number is a setting, such as the most labels to add.
  const labels = yaml
    .pairsOf(yaml.root)
    .filter(([, value]) => !(isScalar(value) && typeof value.value === "number"));
  return (!yaml.root || isMap(yaml.root)) && labels.every(([, value]) => visit(value, true))
    ? entries
    : undefined;
}
