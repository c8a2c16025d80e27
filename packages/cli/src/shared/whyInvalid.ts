import type { Syntax } from "./Syntax.js";

/** Why no rule can match `name` in this dialect, or `undefined` if it is a valid name. */
export function whyInvalid(name: string, { language, settings }: Syntax): string | undefined {
  const { isValid, segmentation } = language;
  if (!isValid || !segmentation || isValid(name)) return undefined;
  const { delimiter, emptySegments, reserved = [], ignoredPrefix = "" } = segmentation;
  const segments = (
    name.length > ignoredPrefix.length && name.startsWith(ignoredPrefix)
      ? name.slice(ignoredPrefix.length)
      : name
  ).split(delimiter);
  const dots = segments.find((segment) => reserved.includes(segment));
  let reason = `it ends with ${delimiter}`;
  if (!name) reason = "it is empty";
  else if (dots) reason = `it has a ${dots} segment, so resolve it first`;
  else if (name.includes(delimiter + delimiter)) reason = `it contains ${delimiter + delimiter}`;
  else if (name.startsWith(delimiter) && !emptySegments?.includes("first"))
    reason = `it starts with ${delimiter}`;
  return `not valid in ${settings.dialect}: ${reason}`;
}
