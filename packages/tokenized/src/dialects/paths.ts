import type { Segmentation } from "@x/strings/internal";

/** Paths with `/` as candidates. They must be resolved, and may start or end with a `/` only where `emptySegments` says so. */
export function paths(emptySegments: readonly ("first" | "last")[]): Segmentation {
  return { delimiter: "/", emptySegments, needsSegment: true, reserved: [".", ".."], ignoredPrefix: "./" };
}
