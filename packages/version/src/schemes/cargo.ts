import { parsePart } from "@x/expression/internal";
import { semverKey } from "../orders/compareSemver.js";
import { numberOf } from "../orders/digits.js";
import {
  allOf,
  anyOf,
  type Labeller,
  labelled,
  type Range,
  type Relation,
  spanRange,
} from "../ranges/Range.js";
import { readParts, refuse } from "../ranges/readParts.js";
import { gated, gatedScheme, RELEASES, semverBound } from "./gatedScheme.js";
import type { Scheme } from "./Scheme.js";

const REQUIREMENT = /^([<>]=?|[=~^]|) *((?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){0,2})((?:\.[*xX])*|[-+].*)$/s;

/**
 * The versions and requirements of Cargo. A bare `1.2` means `^1.2`, and commas join bounds that must all hold. A
 * pre-release is in a range only if one of its bounds names a pre-release of the same three numbers.
 *
 * @example
 * ["1.1.0", "1.4.0", "1.6.0"].filter(cargo.compileRange("1.2, <1.5")); // ["1.4.0"]
 */
export const cargo: Scheme = /* @__PURE__ */ gatedScheme("cargo", parseCargoRange);

function parseCargoRange(range: string, label?: Labeller): Range {
  const opened: string[] = [];
  const parseBound = (source: string): Range => {
    if (/^[*xX]$/.test(source) && !range.includes(",")) return allOf([]);
    const [, operator, numbers = "", rest = ""] = REQUIREMENT.exec(source) ?? [];
    const count = numbers.split(".").length;
    const hasWildcard = rest.startsWith(".");
    if (!numbers || (hasWildcard ? count + rest.length / 2 > 3 : rest && count < 3)) {
      refuse("Expected a Cargo requirement such as 1.2, ~1.2.3 or 1.*, with commas between bounds", source);
    }
    const version = count === 3 ? numbers + rest : `${numbers}${".0".repeat(3 - count)}`;
    parsePart(source, source.indexOf(numbers), version, semverKey);
    if (rest.startsWith("-")) opened.push(numbers);
    return boundsOf(operator || (hasWildcard ? "=" : "^"), numbers.split("."), version);
  };
  const bounds = readParts(range, ",", (source) => labelled(parseBound(source), source, label));
  return gated(bounds, opened, label);
}

/** `numbers` are those that were written, and `version` is the whole version that they make. */
function boundsOf(operator: string, numbers: string[], version: string): Range {
  const span = (kind: Relation, count: number) => {
    const start = numbers.slice(0, count).map(numberOf);
    return spanRange(kind, start, [...start, Infinity], numbers.slice(0, count).join("."));
  };
  const { length } = numbers;
  const isWhole = length === 3;
  if (operator === "^") {
    return allOf([
      isWhole ? semverBound(">=", version) : span(">=", length),
      span("=", numbers.findIndex(Number) + 1 || length),
    ]);
  }
  if (isWhole)
    return operator === "~"
      ? allOf([semverBound(">=", version), span("=", 2)])
      : semverBound(operator as Relation, version);
  // Cargo takes no pre-release as equal to a partial version, but does take it as lower or higher.
  const equal = allOf([span("=", length), RELEASES]);
  if (operator === "=" || operator === "~") return equal;
  const beyond = span(operator[0] as Relation, length);
  return operator.endsWith("=") ? anyOf([equal, beyond]) : beyond;
}
