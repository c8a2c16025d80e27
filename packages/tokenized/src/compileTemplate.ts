import { check, checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";
import { parseTemplate } from "./syntax/parseTemplate.js";
import type { Template, TemplateValues } from "./Template.js";

/** A segment that a server may read as `.` or `..`. */
const DOTS = /^(\.|%2e){1,2}(;|$)/i;

/**
 * Compiles a template that names the parts of a topic, route or key. `{name}` is one segment that is not empty, and may
 * have literal text around it. A final `{name...}` is the rest of the text. For a string literal, the names are typed.
 *
 * A template that starts with `/`, `http://` or `https://` is for URLs, and refuses values that would lead elsewhere.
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
  const [segments, rest] = parseTemplate(template, delimiter);
  const count = segments.length - (rest ? 1 : 0);
  const isUrl = delimiter === "/" && /^(https?:\/)?\//i.test(template);
  // Copying an object is quick, and makes even `__proto__` an ordinary key.
  const blank = Object.fromEntries(segments.flatMap(([, name]) => (name ? [[name, ""]] : [])));

  const match = (text: unknown) => {
    if (typeof text !== "string") return undefined;
    let values: Record<string, string> | undefined;
    let at = 0;
    for (let i = 0; i < count; i++) {
      if (at > text.length) return undefined;
      const found = text.indexOf(delimiter, at);
      const end = found < 0 ? text.length : found;
      const [before, name, after] = segments[i];
      let value = text.slice(at, end);
      if (name === undefined) {
        if (value !== before) return undefined;
      } else {
        value =
          value.startsWith(before) && value.endsWith(after)
            ? value.slice(before.length, value.length - after.length)
            : "";
        if (value === "") return undefined;
        values ??= { ...blank };
        values[name] = value;
      }
      at = end + delimiter.length;
    }
    if (rest === undefined && at <= text.length) return undefined;
    values ??= { ...blank };
    if (rest !== undefined) values[rest] = text.slice(at);
    return isUrl && Object.values(values).some(leavesFolder) ? undefined : values;
  };

  const fill = (values: Record<string, string>) => {
    const parts = segments.map(([before, name, after]) => {
      if (name) check(typeof values?.[name] === "string", name, "a string");
      return before + (name ? values[name] : "") + after;
    });
    const text = (rest && !values[rest] ? parts.slice(0, -1) : parts).join(delimiter);
    const read = match(text);
    const wrong = Object.keys(blank).filter(
      (name) =>
        read?.[name] !== values[name] ||
        values[name].split(delimiter).some((each) => /^[+#*>]$/.test(each) || DOTS.test(each)) ||
        (isUrl && /[?#\\\p{Cc}]| $/u.test(values[name])),
    );
    if (!wrong.length) return text;
    throw new RangeError(
      `${wrong.join(" or ")} is empty, has the delimiter, or is a wildcard, . or ..; in a URL, use encodeURIComponent`,
    );
  };

  const toPattern = (one: string, many?: string) =>
    segments
      .map(([literal, name], i) => {
        const written = name ? (i < count ? one : many) : literal;
        check(typeof written === "string", "Each wildcard", "a string");
        return written;
      })
      .join(delimiter);

  return { match, fill, toPattern } as Template<TemplateValues<Source>>;
}

/** Whether a value in a URL names something outside the template's folder. */
function leavesFolder(value: string): boolean {
  return value.startsWith("/") || value.split("/").some((each) => DOTS.test(each));
}
