import { Parameters, type Type } from "@x/parameters";
import type { State } from "../State.js";
import type { Judgement, Verdict } from "./Judgement.js";

/** Judges lists of built-in constructors. */
export function judgeParameters({ rule }: State, candidates: string[]): Judgement {
  const signature = Parameters.parse(rule);
  const verdictOf = (candidate: string): Verdict => {
    const unknown = namesOf(candidate).find((name) => !builtIn(name));
    if (unknown === undefined) return { candidate, matches: signature.isSatisfiedBy(typesOf(candidate)) };
    return { candidate, matches: false, fault: `"${unknown}" is no built-in constructor` };
  };
  return {
    columns: [{ title: "", verdicts: candidates.map(verdictOf) }],
    explain: (candidate) => signature.explain(typesOf(candidate)),
    code(candidate) {
      const { matches, fault } = verdictOf(candidate);
      const call = `\nsignature.isSatisfiedBy([${namesOf(candidate).join(", ")}]); // ${matches}`;
      return `import { Parameters } from "@x/parameters";

const signature = Parameters.parse(${JSON.stringify(rule)});${fault ? "" : call}`;
    },
  };
}

function namesOf(candidate: string): string[] {
  return candidate.trim() ? candidate.split(",").map((name) => name.trim()) : [];
}

function typesOf(candidate: string): Type[] | undefined {
  const types = namesOf(candidate).map(builtIn);
  return types.every((type) => type !== undefined) ? types : undefined;
}

function builtIn(name: string): Type | undefined {
  const value = Object.getOwnPropertyDescriptor(globalThis, name)?.value;
  return typeof value === "function" && value.prototype ? value : undefined;
}
