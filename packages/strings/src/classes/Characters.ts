import { Specification } from "@x/expression";
import { check, define, type Family, holds } from "@x/expression/internal";

const FAMILY: Family<Characters> = {
  name: "Characters",
  base: () => Characters,
  admits: isCharacter,
  combine: (formula) => ({ evaluate: (character: string) => holds(formula, ask, character) }),
};

/**
 * A rule about one character, which is a string of one code point.
 *
 * @example
 * Characters.letters().or(Characters.equalTo("_")).isSatisfiedBy("é"); // true
 */
export abstract class Characters extends Specification<string, Characters> {
  constructor() {
    super(FAMILY);
  }

  /** The digits 0 to 9. */
  static digits(): Characters {
    return ofClass(/\d/, "digit");
  }

  /** Unicode's letters. */
  static letters(): Characters {
    return ofClass(/\p{L}/u, "letter");
  }

  /** What Unicode calls `Lowercase`. */
  static lowerCase(): Characters {
    return ofClass(/\p{Lower}/u, "lower case");
  }

  /** What Unicode calls `Uppercase`. */
  static upperCase(): Characters {
    return ofClass(/\p{Upper}/u, "upper case");
  }

  /** What Unicode calls `White_Space`. */
  static whitespace(): Characters {
    return ofClass(/\p{space}/u, "white space");
  }

  /** Exactly this character. */
  static equalTo(character: string): Characters {
    check(isCharacter(character), "character", "one character");
    return charactersOf((candidate) => candidate === character, JSON.stringify(character));
  }

  /** Whether `candidate` is one character that satisfies this rule. */
  isSatisfiedBy(candidate: string | null | undefined): boolean {
    return isCharacter(candidate) && !!this.evaluate(candidate);
  }

  /** Tests one character. Implement it to write a rule of your own. */
  protected abstract evaluate(character: string): boolean;
}

function charactersOf(evaluate: (character: string) => boolean, description: string): Characters {
  return define(FAMILY, { evaluate, describe: () => description });
}

function ofClass(members: RegExp, name: string): Characters {
  return charactersOf((character) => members.test(character), `<${name}>`);
}

function isCharacter(value: unknown): value is string {
  return typeof value === "string" && /^.$/su.test(value);
}

function ask(leaf: Characters, character: string): boolean {
  return leaf.isSatisfiedBy(character);
}
