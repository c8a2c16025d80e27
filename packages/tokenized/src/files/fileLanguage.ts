import { quote } from "@x/expression/internal";
import {
  type Decider,
  type FileFormat,
  type InvalidLine,
  type Rule,
  type Segmentation,
  type SegmentLanguage,
  type SegmentPattern,
  type ValidLine,
  validatorOf,
} from "@x/strings/internal";
import { admitPath } from "../dialects/paths.js";
import type { PathOptions } from "../syntax/options.js";
import { readLines } from "./readLines.js";

/** All that tells one kind of rule file from another: a parser for its lines, and its list policy. */
export interface FileSyntax extends Pick<SegmentLanguage, "newCounter"> {
  segmentation: Segmentation;
  /** Returns `undefined` for a blank line or a comment. */
  readLine(line: string, ignoreCase: boolean | undefined): ValidLine | InvalidLine | undefined;
  /** Whether the line that lets a folder pass also decides everything inside it. Only then is a folder a candidate. */
  inherits?: boolean;
  /** As in `FileFormat`. */
  correct?(rules: readonly Rule[], documented: Decider, language: SegmentLanguage): Decider;
}

/** Applies options to a kind of rule file. */
export type FileLanguage = (options: PathOptions) => SegmentLanguage & { format: FileFormat };

/** Prepares a kind of rule file. */
export function fileLanguage({
  segmentation,
  readLine: read,
  inherits,
  correct,
  newCounter,
}: FileSyntax): FileLanguage {
  let validator: SegmentLanguage["isValid"];

  return (options) => {
    validator ??= validatorOf(segmentation);
    const isValid = validator;
    const { ignoreCase } = options;
    const fromWindows = admitPath(options);
    const readLine = (line: string) => read(line, ignoreCase);

    // False would mean "not ignored" or "unowned", so a path that no line could match is an error.
    const admit = (given: string) => {
      const path = fromWindows?.(given) ?? given;
      if (isValid(path) && !(fromWindows && /^[a-z]:/i.test(path))) return path;
      if (path === "" || path === "." || path === "./") return undefined;
      const wanted = inherits ? "a path" : "the path of a file";
      throw new RangeError(
        `Pass ${wanted} relative to the root, without //, . or .. in it, and not ${quote(given)}`,
      );
    };

    const language: ReturnType<FileLanguage> = {
      symbols: [],
      ignoreCase,
      segmentation,
      isValid,
      admit,
      parse: (line) => ((readLine(line) as ValidLine | undefined)?.patterns ?? []) as SegmentPattern[],
      format: {
        readLine,
        readLines: (lines, onInvalid) => readLines(lines, readLine, newCounter?.(), onInvalid),
        inherits,
        correct: correct && ((rules, documented) => correct(rules, documented, language)),
      },
    };
    return language;
  };
}
