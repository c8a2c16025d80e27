import { parsePart } from "@x/expression/internal";
import type { Key } from "../orders/compareKeys.js";
import { numberOf } from "../orders/digits.js";
import { readVersion, type VersionSyntax } from "../orders/readVersion.js";
import type { Range, Relation } from "../ranges/Range.js";
import { refuse } from "../ranges/readParts.js";
import { keyedScheme } from "./keyedScheme.js";
import type { Scheme } from "./Scheme.js";

const DEBIAN: VersionSyntax = {
  // A colon needs an epoch before it, and the revision, after the last dash, has none.
  form: /(?:\d+:\d(?:[a-z\d.+~:-]*-[a-z\d.+~]+$|[a-z\d.+~:]*)|\d[a-z\d.+~-]*(?<!-))/iy,
  expected: "a Debian version such as 2.4-1 or 1:2.4~rc1-1+b2",
};

/**
 * The order of dpkg. A range is relations that must all hold, with commas between them.
 *
 * @example
 * debian.compileRange(">= 2.36-9+deb12u10")("2.36-9+deb12u4"); // false
 */
export const debian: Scheme = /* @__PURE__ */ keyedScheme({
  name: "debian",
  syntax: DEBIAN,
  read: debianKey,
  isPrerelease: (version) => /~(?:alpha|beta|pre|rc|dev|[ab]\d)/i.test(partsOf(version)[1]),
  parseClause: parseRelation,
});

function partsOf(version: string): [epoch: string, upstream: string, revision: string] {
  const text = readVersion(version, DEBIAN);
  const colon = text.indexOf(":");
  const dash = text.includes("-") ? text.lastIndexOf("-") : text.length;
  return [text.slice(0, Math.max(colon, 0)), text.slice(colon + 1, dash), text.slice(dash + 1)];
}

/** Text and numbers take turns. In text, `~` sorts before its end, which is 0, and letters before other characters. */
function debianKey(version: string): Key {
  const key: Key = [];
  for (const part of partsOf(version)) {
    for (const [, text, digits] of part.matchAll(/(?=.|^)(\D*)(\d*)/g)) {
      for (const character of text)
        key.push(character === "~" ? -1 : character.charCodeAt(0) + (/[a-z]/i.test(character) ? 0 : 256));
      key.push(0, numberOf(digits));
    }
    key.push(0);
  }
  return key;
}

function parseRelation(source: string): Range {
  // A control file puts each relation in parentheses.
  const bare = source.replace(/^\((.*)\)$/s, " $1");
  const [, lead, operator, version] = /^(\s*(<<|>>|[<>]=?|=|)\s*)(.*)$/s.exec(bare) as RegExpExecArray;
  if (!operator) refuse("A relation starts with <<, <=, =, >= or >>", source);
  if (operator === "<" || operator === ">")
    refuse(`dpkg reads ${operator} as ${operator}=; write ${operator}${operator} or ${operator}=`, source);
  const kind = (operator === "<<" || operator === ">>" ? operator[0] : operator) as Relation;
  return { kind, point: parsePart(source, lead.length, version, debianKey), text: version.trim() };
}
