import { overload, Parameters } from "@x/parameters";
import typed from "typed-function";
import { type Case, OURS, type Suite } from "../Suite.js";

type Call = (...args: unknown[]) => unknown;

class User {}
const options = { types: { User } };
const [date, user] = [new Date(0), new User()];

/** For each kind, signatures and calls that fit them. */
const KINDS: Record<string, [signatures: string[], calls: unknown[][]]> = {
  primitives: [
    ["string, number", "number, number", "string, boolean, number"],
    [
      ["a", 1],
      [1, 2],
      ["a", true, 3],
    ],
  ],
  classes: [
    ["User, Date", "Date, RegExp, string", "User, string, Date, number"],
    [
      [user, date],
      [date, /a/, "a"],
      [user, "a", date, 1],
    ],
  ],
  unions: [
    ["string | number, Date | null", "User | string, boolean | number, string"],
    [
      ["a", date],
      [1, null],
      [user, true, "a"],
      ["a", 1, "a"],
    ],
  ],
};

/** `overload` and `accepts`, beside a function of typed-function with the same signatures. */
export function signatureSuite(): Suite {
  const cases = Object.entries(KINDS).flatMap(([kind, [signatures, calls]]) => {
    const handlers = Object.fromEntries(signatures.map((signature, i) => [signature, () => i + 1]));
    const theirs = () => {
      const instance = typed.create();
      instance.addType({ name: "User", test: (value) => value instanceof User });
      return instance(handlers);
    };
    const accepting = (): Call => {
      const rules = signatures.map((signature) => Parameters.parse(signature, options));
      return (...args) => {
        for (let i = 0; i < rules.length; i++) if (rules[i].accepts(args)) return i + 1;
      };
    };
    return [
      callCase(`overload, ${kind}`, calls, () => overload(handlers, options), theirs),
      callCase(`accepts, ${kind}`, calls, accepting, theirs),
    ];
  });
  return { title: "Checking calls", target: 1, cases };
}

function callCase(name: string, calls: unknown[][], ours: () => Call, theirs: () => Call): Case {
  const many: unknown[][] = Array(500).fill(calls).flat();
  const work = (make: () => Call) => () => {
    const call = make();
    return () => many.reduce((sum, args) => sum + (call(...args) as number), 0);
  };
  return {
    name,
    operations: many.length,
    contenders: { [OURS]: work(ours), "typed-function": work(theirs) },
  };
}
