import type { Segmentation, SegmentLanguage } from "@x/strings/internal";
import type { ParserOptions } from "./dialectLanguage.js";

/** Paths with `/` as candidates. They must be resolved, and may start or end with a `/` only where `emptySegments` says so. */
export function paths(emptySegments: readonly ("first" | "last")[]): Segmentation {
  return { delimiter: "/", emptySegments, needsSegment: true, reserved: [".", ".."], ignoredPrefix: "./" };
}

/** The option `windows`, or its default. */
export function isWindows({ windows }: ParserOptions): boolean {
  return windows ?? (globalThis as { process?: { platform?: string } }).process?.platform === "win32";
}

/** What turns a path of Windows into one with `/`. A network path starts with two separators, which count as one. */
export function admitPath(options: ParserOptions): SegmentLanguage["admit"] {
  return isWindows(options) ? (path) => path.replaceAll("\\", "/").replace(/^\/\//, "/") : undefined;
}
