import { ParseError } from "@x/expression";
import { checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";
import { hostOf, LEAVES_FOLDER, type ParsedUrl, parseUrl } from "./parseUrl.js";

/** Says whether a rule matches a URL, whose normalised host is given too. */
export type UrlRule = (url: ParsedUrl, host: string) => boolean;

const RULE = /^(!?)(\*|[a-z][a-z\d+.-]*):\/\/(\[[^\]]*\]|[^\s/:@?#]+)(?::(\*|\d+))?(\/[^\s?#]*)?$/i;
/** A host with a star in its first label: the text on both sides of that, and the other labels. */
const WILD_HOST = /^([\w-]*)\*(?![a-z\d])([\w-]*)(\..+)/i;

/** Parses one rule of `compileUrls`, with or without its `!`. */
export function parseUrlRule(rule: string): UrlRule {
  checkSource(rule, "rule", MAX_PATTERN_LENGTH);
  const fail = (reason: string): never => {
    throw new ParseError(reason, "invalid-url", rule, 0);
  };
  const [, excludes, scheme, host, port, path = "/"] =
    RULE.exec(rule) ?? fail("Write scheme://host[:port][/path], without a user, query or white space");

  const [, before, after, labels] = WILD_HOST.exec(host.toLowerCase()) ?? [];
  const isSubtree = path.endsWith("/**");
  // In place of a star, any valid text lets `URL` normalise the rest.
  const plainHost = host === "*" ? "x" : labels ? `x${labels}` : host;
  const plainPort = port === "*" ? "" : (port ?? "");
  const parsed = parseUrl(`http://${plainHost}:${plainPort}${isSubtree ? path.slice(0, -2) : path}`);
  const name = hostOf(parsed);
  if (!parsed || !name || ((before || after) && !/\..*\./.test(name)))
    return fail("Write a valid host and port; a * stands as in *, *.a.test or pr-*.a.test");
  const { pathname } = parsed;
  if (path !== "/" && (excludes || pathname.includes("*") || LEAVES_FOLDER.test(pathname)))
    fail(excludes ? "An exclusion has no path; remove it" : "Write a plain path, which may end in /**");

  const protocol = `${scheme.toLowerCase()}:`;
  const parent = name.slice(1);
  const matchesHost = (other: string) => {
    if (!labels) return host === "*" || other === name;
    if (!before && !after) return other.endsWith(parent);
    const label = other.slice(0, -(after + parent).length);
    return other.endsWith(after + parent) && label.startsWith(before) && !label.includes(".");
  };
  // `URL` drops the default port of a scheme.
  const matchesPort = (url: ParsedUrl) =>
    port
      ? port === "*" || url.port === parseUrl(`${url.protocol}//x:${port}`)?.port
      : !!excludes || !url.port;

  return (url, other) =>
    matchesHost(other) &&
    (scheme === "*" ? !!excludes || /^https?:/.test(url.protocol) : url.protocol === protocol) &&
    matchesPort(url) &&
    (path === "/" ||
      ((isSubtree ? `${url.pathname}/`.startsWith(pathname) : url.pathname === pathname) &&
        !LEAVES_FOLDER.test(url.pathname)));
}
