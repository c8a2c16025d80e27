import { ParseError } from "@x/expression";
import { check, checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";
import type { Template, TemplateValues } from "./Template.js";

/**
 * Compiles a template that names the parts of a topic, route or key. `{name}` is one whole segment that is not empty,
 * and a final `{name...}` is the rest of the text. For a string literal, the names are typed.
 *
 * @throws {ParseError} if the template is invalid.
 * @example
 * const reading = compileTemplate("site/{site}/sensor/{rest...}");
 * reading.match("site/7/sensor/a/b"); // { site: "7", rest: "a/b" }
 * reading.fill({ site: "7", rest: "a" }); // "site/7/sensor/a"
 * reading.toPattern("+", "#"); // "site/+/sensor/#"
 */
export function compileTemplate<Source extends string>(
  template: Source,
  delimiter = "/",
): Template<TemplateValues<Source>> {
  checkSource(template, "template", MAX_PATTERN_LENGTH);
  check(delimiter && typeof delimiter === "string", "delimiter", "a string that is not empty");
  // The dots of a rest may also be the delimiter, so it is taken off first.
  const [ending = "", rest] = /\{([a-z_$][\w$]*)\.\.\.\}$/i.exec(template) ?? [];
  const segments = template.slice(0, template.length - ending.length).split(delimiter);
  if (rest) segments.push(segments.pop() + ending);
  const names = namesOf(segments, rest, template, delimiter);
  const count = segments.length - (rest ? 1 : 0);
  // Copying an object is quick, and makes even `__proto__` an ordinary key.
  const blank = Object.fromEntries(names.flatMap((name) => (name ? [[name, ""]] : [])));

  const match = (text: unknown) => {
    if (typeof text !== "string") return undefined;
    let values: Record<string, string> | undefined;
    let at = 0;
    for (let i = 0; i < count; i++) {
      if (at > text.length) return undefined;
      const found = text.indexOf(delimiter, at);
      const end = found < 0 ? text.length : found;
      const name = names[i];
      if (name === undefined ? text.slice(at, end) !== segments[i] : end === at) return undefined;
      if (name !== undefined) {
        values ??= { ...blank };
        values[name] = text.slice(at, end);
      }
      at = end + delimiter.length;
    }
    if (rest === undefined && at <= text.length) return undefined;
    values ??= { ...blank };
    if (rest !== undefined) values[rest] = text.slice(at);
    return values;
  };

  const fill = (values: Record<string, string>) => {
    const parts = segments.map((segment, i) => {
      const name = names[i];
      if (name) check(typeof values?.[name] === "string", name, "a string");
      return name ? values[name] : segment;
    });
    const text = (rest && !values[rest] ? parts.slice(0, -1) : parts).join(delimiter);
    const read = match(text);
    const wrong = Object.keys(blank).filter(
      (name) =>
        read?.[name] !== values[name] ||
        values[name].split(delimiter).some((each) => /^([+#*>]|\.\.?)$/.test(each)),
    );
    if (!wrong.length) return text;
    throw new RangeError(
      `The value of ${wrong.join(" or ")} is empty, has the delimiter, or is a wildcard, . or ..`,
    );
  };

  const toPattern = (one: string, many?: string) =>
    segments
      .map((segment, i) => {
        const written = names[i] ? (i < count ? one : many) : segment;
        check(typeof written === "string", "Each wildcard", "a string");
        return written;
      })
      .join(delimiter);

  return { match, fill, toPattern } as Template<TemplateValues<Source>>;
}

/** For each segment its name, or `undefined` if it is literal. */
function namesOf(
  segments: string[],
  rest: string | undefined,
  template: string,
  delimiter: string,
): (string | undefined)[] {
  const used = new Set<string | undefined>();
  let offset = 0;
  return segments.map((segment, i) => {
    const isRest = i === segments.length - 1 && segment === `{${rest}...}`;
    const name = isRest ? rest : /^\{([a-z_$][\w$]*)\}$/i.exec(segment)?.[1];
    if (name ? used.has(name) : /[{}]|^([+#>:]|\*\*?)([a-z_$][\w$]*)?$/i.test(segment)) {
      const reason = name
        ? "This name is already used"
        : "Write a whole segment as {name}, or the last as {name...}";
      throw new ParseError(reason, "invalid-template", template, offset);
    }
    used.add(name);
    offset += segment.length + delimiter.length;
    return name;
  });
}
