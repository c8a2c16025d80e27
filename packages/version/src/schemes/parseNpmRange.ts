import { parseCheckingFix } from "@x/expression/internal";
import { isSemver } from "../orders/compareSemver.js";
import { anyOf, type Labeller, labelled, type Range, type Relation } from "../ranges/Range.js";
import { readParts, refuse } from "../ranges/readParts.js";
import { gated, RELEASES, semverBound } from "./gatedScheme.js";

/** A bound of an npm range. */
interface NpmBound {
  readonly range: Range;
  /** If it was written with a pre-release: its three numbers, whose other pre-releases it lets in. */
  readonly opens: string[];
}

/** A version whose last numbers may be missing. */
interface Partial {
  /** Those before the first wildcard. */
  numbers: string[];
  /** With its `-`, or empty. */
  prerelease: string;
  /** Forms that npm takes only after `~` and `^`, and in places around a dash: `=v1.2.3`, `1.x.3`. */
  oddity: "prefix" | "wildcard" | false;
}

const PARTIAL = /^([v=]*)((?:0|[1-9]\d*|[xX*])(?:\.(?:0|[1-9]\d*|[xX*])){0,2})(-.*)?$/;
const BUILD = /\+[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)*/g;
/** An operator, and what follows it up to white space. */
const WORD = /(?=\S)(~>?|\^|[<>](?:\s*=)?|=?)\s*(\S*)/g;

/** Parses an npm range. */
export function parseNpmRange(range: string, label?: Labeller): Range {
  const choices = parseCheckingFix(range, (source) =>
    readParts(source, "||", (text) => ({ text, bounds: parseChoice(text, label) })),
  );
  if (choices.some(({ bounds }) => !bounds.length)) {
    // npm drops the other choices, and with them the pre-releases that they name.
    label?.(RELEASES, "a choice without bounds replaces all others, and takes no pre-release", true);
    return RELEASES;
  }
  return anyOf(
    choices.map(({ text, bounds }) => {
      const ranges = bounds.map((bound) => bound.range);
      return labelled(
        gated(
          ranges,
          bounds.flatMap((bound) => bound.opens),
          label,
        ),
        text,
        label,
      );
    }),
  );
}

/** Parses one choice: `1.2 - 2`, or bounds with white space between them. */
function parseChoice(source: string, label: Labeller | undefined): NpmBound[] {
  const fail = (word: string) => {
    // Between other bounds, as in `^1, ^2`, a comma may mean "or".
    const fix = source.replace(/=([<>])/g, "$1=").replace(/^([<>][^,]*),\s*(?=[<>])/, "$1 ");
    const reason = "Expected an npm range such as ^1.2.3, >=1.2 <2 or 1.x";
    return refuse(reason, source, Math.max(source.indexOf(word), 0), fix === source ? undefined : fix);
  };
  const read = (text: string, operator: string, partial: Partial) => {
    const bounds = boundsOf(operator, partial);
    for (const { range } of bounds) label?.(range, text);
    return bounds;
  };
  const words = [...source.replace(BUILD, "").matchAll(WORD)];

  if (words.length === 3 && words[1][0] === "-") {
    return [0, 2].flatMap((i) => {
      const [, operator, version] = words[i];
      const end = readPartial(operator + version);
      return end && (end.oddity !== "prefix" || (i && end.prerelease))
        ? read((i ? "<=" : ">=") + version, i ? "<=" : ">=", end)
        : fail(version);
    });
  }
  return words.flatMap(([word, written, version]) => {
    const operator = written.replace(/\s/g, "");
    // npm overlooks a stray star after a whole version.
    const partial = readPartial(
      isSemver(version.replace(/\*$/, "")) && !/[~^]/.test(operator) ? version.replace("*", "") : version,
    );
    return partial && (!partial.oddity || /[~^]/.test(operator)) ? read(word, operator, partial) : fail(word);
  });
}

function boundsOf(operator: string, { numbers, prerelease }: Partial): NpmBound[] {
  const count = numbers.length;
  const lowest = (relation: Relation, suffix = prerelease) => bound(relation, numbers, suffix);
  /** The first version that differs in the first `kept` numbers. */
  const next = (relation: Relation, kept: number) =>
    bound(
      relation,
      [...numbers.slice(0, kept - 1), BigInt(numbers[kept - 1]) + 1n],
      relation === "<" ? "-0" : "",
    );

  if (!count) return operator === "<" || operator === ">" ? lowest("<", "-0") : [];
  if (/[~^]/.test(operator)) {
    const kept = operator === "^" ? numbers.findIndex(Number) + 1 || count : Math.min(count, 2);
    return [...lowest(">="), ...next("<", kept)];
  }
  if (count === 3) return lowest((operator || "=") as Relation);
  if (operator === "<") return lowest("<", "-0");
  if (operator === ">") return next(">=", count);
  return [...(operator === "<=" ? [] : lowest(">=")), ...(operator === ">=" ? [] : next("<", count))];
}

function bound(relation: Relation, numbers: (string | bigint)[], prerelease: string): NpmBound[] {
  const version = [...numbers, 0, 0, 0].slice(0, 3).join(".") + prerelease;
  // npm drops this bound, so it keeps out no pre-release of 0.0.0.
  if (relation + version === ">=0.0.0") return [];
  return [
    {
      range: semverBound(relation, version),
      opens: prerelease && relation + prerelease !== "<-0" ? [numbers.join(".")] : [],
    },
  ];
}

function readPartial(version: string): Partial | undefined {
  const [, prefix, dotted, prerelease = ""] = PARTIAL.exec(version) ?? [];
  const all = dotted?.split(".");
  if (!all || (prerelease && !(all.length === 3 && isSemver(`0.0.0${prerelease}`)))) return undefined;
  const numbers = all.slice(
    0,
    [...all, "x"].findIndex((each) => !/\d/.test(each)),
  );
  if (numbers.length === 3) return { numbers, prerelease, oddity: !/^v?$/.test(prefix) && "prefix" };
  return { numbers, prerelease: "", oddity: /[xX*]\.\d/.test(dotted) && "wildcard" };
}
