import type { RuleLine } from "@x/review";
import type { PathList } from "../PathList.js";

/** What follows from a rule of `list` that never applies. */
export function consequenceOf({ pattern, result }: RuleLine, { kind, key }: PathList): string {
  const excludes = pattern.startsWith("!");
  switch (kind) {
    case "workflow":
      // An exclusion under `paths-ignore` brings files back.
      return excludes === (key === "paths")
        ? "it never keeps the workflow from running"
        : "it never starts the workflow";
    case "labeler":
      return excludes ? "it excludes nothing from its label" : "it never adds its label";
    case "codeowners":
      return result || /\s/.test(pattern) ? "it never asks its owners for a review" : "it has no effect";
    case "gitignore":
      return excludes ? "it brings nothing back" : "it ignores nothing";
    case "dockerignore":
      return excludes ? "it brings nothing back" : "it keeps nothing out of the build context";
  }
}
