import { PASSES } from "@x/strings/internal";
import { type FileList, lazyDecider, type RuleFile, type RuleLine } from "./RuleFile.js";

/** The list of what passes. For one that names what does not, that is `**`, which has no line, and then its entries inverted. */
export function passingList(written: FileList): FileList {
  if (!written.isInverted) return written;
  const invert = (entry: string) =>
    entry.startsWith("!") ? entry.slice(1).replace(/^!/, "\\!") : entry && `!${entry}`;
  const list = ["**", ...written.list.map(invert)];
  const rules = new Map(
    Array.from(written.rules, ([index, rule]) => [index + 1, { ...rule, result: rule.result ? "" : PASSES }]),
  );
  return { ...written, list, rules, isInverted: false, decider: lazyDecider(list, written.syntax) };
}

/** Whether a name passes a file, and the line that decides it. */
type FileDecider = (name: string) => { passes: boolean; rule: RuleLine | undefined };

/** Decides by the first list that a name passes, or else by the first line that matches it. */
export function fileDecider({ lists }: RuleFile): FileDecider {
  const deciders = lists.map(passingList).map(({ decider, rules }) => ({ decide: decider(), rules }));
  return (name) => {
    let rule: RuleLine | undefined;
    for (const { decide, rules } of deciders) {
      const decision = decide(name);
      if (decision?.passes) return { passes: true, rule: rules.get(decision.index) };
      rule ??= decision && rules.get(decision.index);
    }
    return { passes: false, rule };
  };
}
