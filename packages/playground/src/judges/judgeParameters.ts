import { compileSignature, Parameters, type Type } from "@x/parameters";
import { faultsOf } from "@x/parameters/internal";
import { literal, printing } from "../code.js";
import type { State } from "../state/State.js";
import type { Judgement, Verdict } from "./Judgement.js";

/** A type of a candidate, and the code that makes it. */
interface Written {
  type: Type;
  code: string;
}

const ALIASES = ["String", "Number", "Boolean", "BigInt", "Symbol", "Object", "Function"];

/** Judges lists of built-in types, which are written as in a rule. */
export function judgeParameters({ rule }: State, candidates: string[]): Judgement {
  const signature = Parameters.parse(rule);
  const typesOf = (candidate: string) => namesOf(candidate).map((name) => (readType(name) as Written).type);
  const verdictOf = (candidate: string): Verdict => {
    const unknown = namesOf(candidate).find((name) => !readType(name));
    if (unknown === undefined) return { candidate, matches: signature.isSatisfiedBy(typesOf(candidate)) };
    return { candidate, matches: false, fault: `"${unknown}" is not a built-in type` };
  };
  const verdicts = candidates.map(verdictOf);
  const calls = verdicts.flatMap(({ candidate, matches, fault }) => {
    const types = namesOf(candidate).map((name) => readType(name)?.code);
    return fault ? [] : printing(`signature.isSatisfiedBy([${types.join(", ")}])`, matches);
  });

  return {
    verdicts,
    explain(candidate) {
      const [names, types] = [namesOf(candidate), typesOf(candidate)];
      const faults = faultsOf(rule, types);
      const explanation = signature.explain(types);
      const children = explanation.children.map((child, i) => {
        const at = faults[i] ?? -1;
        if (at < 0) return child;
        const description =
          at < names.length ? `argument ${at + 1} is ${names[at]}` : "no argument is left for it";
        return { ...child, children: [{ description, satisfied: false, children: [] }] };
      });
      return { ...explanation, children };
    },
    code: `import { Parameters } from "@x/parameters";

const signature = Parameters.parse(${literal(rule)});
${calls.join("\n")}`,
  };
}

function namesOf(candidate: string): string[] {
  return candidate.trim() ? candidate.split(",").map((name) => name.trim()) : [];
}

function readType(name: string): Written | undefined {
  if (/^\w+(\[\]){1,32}$/.test(name)) {
    const element = readType(name.slice(0, -2));
    return (
      element && {
        type: { name, element: element.type },
        code: `{ name: "${name}", element: ${element.code} }`,
      }
    );
  }
  if (name === "null" || name === "undefined") {
    return { type: { name, kind: "void" }, code: `{ name: "${name}", kind: "void" }` };
  }
  const code = ALIASES.find((alias) => alias.toLowerCase() === name) ?? name;
  const type = Object.getOwnPropertyDescriptor(globalThis, code)?.value;
  return typeof type === "function" && type.prototype ? writtenClass(type) : undefined;
}

/** A class of the browser is written as its description, since Node may not have it. */
function writtenClass(type: abstract new () => unknown): Written {
  const { name } = type;
  try {
    // A signature takes only the classes of the language itself without a binding.
    compileSignature(name);
    return { type, code: name };
  } catch {
    const parent = writtenClass(Object.getPrototypeOf(type.prototype)?.constructor ?? Object);
    return {
      type: { name, supertypes: [parent.type] },
      code: `{ name: ${literal(name)}, supertypes: [${parent.code}] }`,
    };
  }
}
