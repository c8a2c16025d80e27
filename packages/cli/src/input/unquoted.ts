const QUOTE = 0x22;
/** How git prints a path with unusual characters. It has at least one escape. */
const QUOTED_BY_GIT = /^"[^"\\]*(?:\\(?:[0-3][0-7]{2}|[abtnvfr"\\])[^"\\]*)+"$/;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** The path that git has quoted, or `undefined` if `name` is not such a one. */
export function unquoted(name: string): string | undefined {
  if (name === "" || name.charCodeAt(0) !== QUOTE || !QUOTED_BY_GIT.test(name)) return undefined;
  // An octal escape is one byte of UTF-8, so the name is put together from bytes.
  const bytes = Buffer.from(name.slice(1, -1))
    .toString("latin1")
    .replace(/\\(\d{3}|.)/g, (_, code) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, "latin1").toString();
}
