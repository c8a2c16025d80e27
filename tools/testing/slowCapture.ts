/** One item of a pattern: it takes from `min` to `max` items of a candidate, each of which must fit. */
interface Piece {
  min: number;
  max: number;
  fits(item: string): boolean;
  /** What the piece captures of the items that it took. */
  capture(items: string[]): string[];
}

/** The matcher that tests compare with: it tries every way, shortest first, and is too plain to be wrong. */
function slowCapture([piece, ...rest]: Piece[], items: string[]): string[] | undefined {
  if (!piece) return items.length ? undefined : [];
  for (let count = piece.min; count <= Math.min(piece.max, items.length); count++) {
    const taken = items.slice(0, count);
    const others = taken.every(piece.fits) && slowCapture(rest, items.slice(count));
    if (others) return [...piece.capture(taken), ...others];
  }
  return undefined;
}

/** The options that the slow matcher knows. */
interface SlowOptions {
  ignoreCase?: boolean;
  singleCharWildcard?: string;
  digitWildcard?: string;
  multiCharWildcardMatchesEmptyString?: boolean;
}

/** The captures of a pattern of characters. */
export function slowText(pattern: string, text: string, options: SlowOptions = {}): string[] | undefined {
  const wild = { min: 1, max: 1, fits: () => true, capture: (items: string[]) => [items.join("")] };
  const pieces = Array.from(pattern.replace(/\*+/g, "*"), (character): Piece => {
    const min = options.multiCharWildcardMatchesEmptyString === false ? 1 : 0;
    if (character === "*") return { ...wild, min, max: Infinity };
    if (character === options.singleCharWildcard) return wild;
    if (character === options.digitWildcard) return { ...wild, fits: (item) => /\d/.test(item) };
    const same = new RegExp(
      `\\u{${character.codePointAt(0)?.toString(16)}}`,
      options.ignoreCase ? "iu" : "u",
    );
    return { ...wild, fits: (item) => same.test(item), capture: () => [] };
  });
  return slowCapture(pieces, [...text]);
}

/** The captures of a pattern of tokens. */
export function slowTokens(
  pattern: string,
  text: string,
  options: SlowOptions & { delimiter: string },
): string[] | undefined {
  const pieces = pattern.split(options.delimiter).map((token): Piece => {
    if (!token)
      return { min: 0, max: Infinity, fits: () => true, capture: (all) => [all.join(options.delimiter)] };
    const inside = (item: string) => slowText(token, item, options);
    return { min: 1, max: 1, fits: (item) => !!inside(item), capture: ([item]) => inside(item) ?? [] };
  });
  return slowCapture(pieces, text.split(options.delimiter).filter(Boolean));
}

/** The captures of a pattern that a dialect reads. */
export function slowDialect(
  dialect: "mqtt" | "amqp" | "nats" | "globstar",
  pattern: string,
  text: string,
): string[] | undefined {
  const [delimiter, one, many] = { mqtt: "/+#", amqp: ".*#", nats: ".*>", globstar: ["/", "*", "**"] }[
    dialect
  ];
  const tokensOf = (each: string) =>
    each ? each.replace(/^\.\/(?=[^/])/, dialect === "globstar" ? "" : "./").split(delimiter) : [];
  const tokens = tokensOf(text);
  const isCandidate = {
    mqtt: text && !(text[0] === "$" && "+#".includes(pattern[0])),
    amqp: true,
    nats: text && !tokens.includes(""),
    globstar: text && !text.includes("//") && !tokens.includes(".") && !tokens.includes(".."),
  }[dialect];
  const pieces = tokensOf(pattern).map((token): Piece => {
    if (token === many)
      return {
        min: +(many === ">"),
        max: Infinity,
        fits: () => true,
        capture: (all) => [all.join(delimiter)],
      };
    const inside = (item: string) => {
      if (dialect !== "globstar") return token === one ? [item] : token === item ? [] : undefined;
      return item || token !== one ? slowText(token, item, { singleCharWildcard: "?" }) : undefined;
    };
    return { min: 1, max: 1, fits: (item) => !!inside(item), capture: ([item]) => inside(item) ?? [] };
  });
  return isCandidate ? slowCapture(pieces, tokens) : undefined;
}
