import type { TextLanguage } from "../pattern/Language.js";
import { capture, textCapturePlan } from "./capture.js";

/** Returns the text that each wildcard matched, or `undefined` if the candidate does not match. */
export type Capturer = (candidate: unknown) => string[] | undefined;

/** `compileCapture` for a language of characters. */
export function textCapturer(source: string, language: TextLanguage): Capturer {
  const patterns = language.parse(source);
  const matches = language.matcher(patterns);
  const plan = textCapturePlan(patterns[0], language.ignoreCase);
  // Most candidates fail, and the matcher's prefilter sees that sooner.
  return (text) => (matches(text) ? capture(plan, text as string, 0, (text as string).length) : undefined);
}
