import { parsePart } from "@x/expression/internal";
import { compareKeys, type Key } from "../orders/compareKeys.js";
import { numberOf } from "../orders/digits.js";
import { canRead, readVersion, type VersionSyntax } from "../orders/readVersion.js";
import { type Bound, isWithin, type Relation } from "../ranges/Bound.js";
import { readParts, refuse } from "../ranges/readParts.js";
import { defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

const DEBIAN: VersionSyntax = {
  // A colon needs an epoch before it, and the revision, behind the last dash, has none.
  form: /(?:\d+:\d(?:[a-z\d.+~:-]*-[a-z\d.+~]+$|[a-z\d.+~:]*)|\d[a-z\d.+~-]*(?<!-))/iy,
  expected: "a Debian version such as 2.4-1 or 1:2.4~rc1-1+b2",
};

/**
 * The order of dpkg. A range is relations that must all hold, with commas between them.
 *
 * @example
 * debian.compileRange(">= 2.36-9+deb12u10")("2.36-9+deb12u4"); // false
 */
export const debian: Scheme = /* @__PURE__ */ defineScheme(
  {
    name: "debian",
    isVersion: (text) => canRead(text, DEBIAN),
    isPrerelease: (text) =>
      canRead(text, DEBIAN) && /~(?:alpha|beta|pre|rc|dev|[ab]\d)/i.test(partsOf(text)[1]),
    compileRange(range) {
      const bounds = readParts(range, ",", parseRelation);
      return (text) => canRead(text, DEBIAN) && isWithin(bounds, debianKey(text), compareKeys);
    },
  },
  { read: debianKey, compare: compareKeys },
);

function partsOf(version: string): [epoch: string, upstream: string, revision: string] {
  const text = readVersion(version, DEBIAN);
  const colon = text.indexOf(":");
  const dash = text.includes("-") ? text.lastIndexOf("-") : text.length;
  return [text.slice(0, Math.max(colon, 0)), text.slice(colon + 1, dash), text.slice(dash + 1)];
}

/** Text and numbers take turns. In text, `~` sorts before its end, which is 0, and letters before other signs. */
function debianKey(version: string): Key {
  const key: Key = [];
  for (const part of partsOf(version)) {
    for (const [, text, digits] of part.matchAll(/(?=.|^)(\D*)(\d*)/g)) {
      for (const sign of text)
        key.push(sign === "~" ? -1 : sign.charCodeAt(0) + (/[a-z]/i.test(sign) ? 0 : 256));
      key.push(0, numberOf(digits));
    }
    key.push(0);
  }
  return key;
}

function parseRelation(source: string): Bound<Key> {
  // A control file puts each relation in parentheses.
  const bare = source.replace(/^\((.*)\)$/s, " $1");
  const [, lead, sign, version] = /^(\s*(<<|>>|[<>]=?|=|)\s*)(.*)$/s.exec(bare) as RegExpExecArray;
  if (!sign) refuse("A relation starts with <<, <=, =, >= or >>", source);
  if (sign === "<" || sign === ">")
    refuse(`dpkg reads ${sign} as ${sign}=; write ${sign}${sign} or ${sign}=`, source);
  const relation = (sign === "<<" || sign === ">>" ? sign[0] : sign) as Relation;
  return { relation, key: parsePart(source, lead.length, version, debianKey) };
}
