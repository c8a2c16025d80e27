import { withoutPrefix } from "@x/strings/internal";
import type { Syntax } from "./Syntax.js";

/** Why no rule can match `name` in this dialect, or `undefined` if it is a valid name. */
export function whyInvalid(name: string, { language, settings, hasPaths }: Syntax): string | undefined {
  const { isValid, segmentation } = language;
  if (!isValid || !segmentation || isValid(name)) return undefined;

  const { delimiter, emptySegments, reserved = [] } = segmentation;
  const segment = withoutPrefix(name, segmentation)
    .split(delimiter)
    .find((each) => reserved.includes(each));
  let reason = `it ends with ${delimiter}`;
  if (!name) reason = "it is empty";
  else if (segment)
    reason = `it has a ${segment} segment, so ${hasPaths ? "resolve it first" : "it is a filter, not a name"}`;
  else if (name.includes(delimiter + delimiter)) reason = `it contains ${delimiter + delimiter}`;
  else if (name.startsWith(delimiter) && !emptySegments?.includes("first"))
    reason = `it starts with ${delimiter}`;
  return `not valid in ${settings.format?.name ?? settings.dialect}: ${reason}`;
}
