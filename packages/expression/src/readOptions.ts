import { check } from "./check.js";

/** For each option that a function knows, the check of its value. */
export type OptionChecks<Options = Record<string, unknown>> = Record<
  keyof Options,
  (value: unknown, name: string) => void
>;

/** Checks `options` and copies those that are set, so that later changes by the caller have no effect. */
export function readOptions<Options extends object>(
  options: Options | undefined = {} as Options,
  checks: OptionChecks<Options>,
): Options {
  check(options && typeof options === "object", "options", "an object");
  const copy = {} as Options;
  for (const name in options) {
    check(Object.hasOwn(checks, name), `The option "${name}"`, `one of ${Object.keys(checks)}`);
    if (options[name] !== undefined) {
      checks[name](options[name], name);
      copy[name] = options[name];
    }
  }
  return copy;
}
