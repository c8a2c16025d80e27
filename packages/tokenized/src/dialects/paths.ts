import type { Segmentation, SegmentLanguage } from "@x/strings/internal";
import type { ParserOptions } from "./dialectLanguage.js";

/** Paths with `/` as candidates. They must be resolved, and may start or end with a `/` only where `emptySegments` says so. */
export function paths(emptySegments: readonly ("first" | "last")[]): Segmentation {
  return { delimiter: "/", emptySegments, needsSegment: true, reserved: [".", ".."], ignoredPrefix: "./" };
}

/** What turns a path of Windows into one with `/`. There is nothing to do unless `windows` is set, or is the default. */
export function admitPath({ windows }: ParserOptions): SegmentLanguage["admit"] {
  const isWindows =
    windows ?? (globalThis as { process?: { platform?: string } }).process?.platform === "win32";
  return isWindows ? (path) => path.replaceAll("\\", "/") : undefined;
}
