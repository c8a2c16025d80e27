import { parseArgs } from "node:util";
import { listOf } from "@x/review";

type FlagTypes = Record<string, { type: "boolean" | "string"; short?: string; multiple?: boolean }>;

/** The values of the flags that were given. */
export type Flags<Types extends FlagTypes> = {
  [Name in keyof Types]?: Types[Name]["type"] extends "string"
    ? Types[Name]["multiple"] extends true
      ? string[]
      : string
    : true;
};

/** The flags of every command. */
export const COMMON_FLAGS = {
  help: { type: "boolean", short: "h" },
  json: { type: "boolean" },
} as const;

/** Reads a command's arguments. The checks are made here, as strict `parseArgs` refuses a value such as `->`. */
export function readFlags<Types extends FlagTypes>(args: string[], types: Types): [Flags<Types>, string[]] {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: types as FlagTypes,
    strict: false,
    tokens: true,
  });
  const given = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(types, name)) {
      throw new Error(
        `unknown option ${rawName}; see --help, or put -- before an argument that starts with a dash`,
      );
    }
    const needsValue = types[name].type === "string";
    if (needsValue === (value === undefined))
      throw new Error(`${rawName} ${needsValue ? "needs a" : "takes no"} value`);
    if (value !== undefined && !token.inlineValue && isOwnFlag(value, types)) {
      throw new Error(
        `${rawName} needs a value, but ${value} is an option; to use it as the value, write --${name}=${value}`,
      );
    }
    if (token.inlineValue && !rawName.startsWith("--") && /^=./s.test(value ?? "")) {
      const meant = value?.slice(1);
      throw new Error(`a short option takes no =; write ${rawName} ${meant} or --${name}=${meant}`);
    }
    if (needsValue && !types[name].multiple && given.has(name))
      throw new Error(`${rawName} can be given only once`);
    given.add(name);
  }
  return [values as Flags<Types>, positionals];
}

/** Whether `text` is one of these flags, or several short ones together. */
function isOwnFlag(text: string, types: FlagTypes): boolean {
  if (text.startsWith("--")) return Object.hasOwn(types, text.slice(2).split("=")[0]);
  const shorts = Object.values(types).map(({ short }) => short);
  return /^-\w+$/.test(text) && [...text.slice(1)].every((letter) => shorts.includes(letter));
}

/** Refuses `name` together with any of `others`. */
export function refuseTogether<Given extends object>(
  flags: Given,
  name: keyof Given,
  others: (keyof Given)[],
): void {
  const other = others.find((each) => flags[each] !== undefined);
  if (flags[name] !== undefined && other)
    throw new Error(`--${String(name)} cannot be used with --${String(other)}`);
}

/** Refuses `name` without `needed`. */
export function refuseWithout<Given extends object>(
  flags: Given,
  name: keyof Given,
  needed: keyof Given,
): void {
  if (flags[name] !== undefined && flags[needed] === undefined)
    throw new Error(`--${String(name)} needs --${String(needed)}`);
}

/** The one of `choices` that the value of `--flag` names. */
export function choose<Choice>(flag: string, value: string, choices: Record<string, Choice>): Choice {
  if (Object.hasOwn(choices, value)) return choices[value];
  throw new Error(`--${flag} takes ${listOf(Object.keys(choices), "or")}, not "${value}"`);
}

/** The names in the value of `--only`, each of which must be `known`. */
export function namesOf(only: string | undefined, known: readonly string[]): string[] | undefined {
  const choices = Object.fromEntries(known.map((name) => [name, name]));
  return only?.split(",").map((name) => choose("only", name.trim(), choices));
}
