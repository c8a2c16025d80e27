import type { SegmentPattern } from "@x/strings/internal";
import { parseGlob } from "../actions/Glob.js";
import { type Step, stepsUsing } from "../actions/Step.js";
import { type Finding, placeOf } from "../findings/Finding.js";
import type { PathList } from "../repository/PathList.js";
import { leadOf, type Paths } from "../repository/Paths.js";
import type { Question } from "../repository/Question.js";
import type { Tool } from "../repository/Tool.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { unlessInvalid } from "../unlessInvalid.js";
import { ignoreQuestion } from "./gitignore.js";

const CALL = /hashFiles\s*\(/gi;
const TEXT = /'((?:[^']|'')*)'(?!')/g;
const LITERAL_CALL = new RegExp(`${CALL.source}\\s*(?:${TEXT.source}\\s*(?:,\\s*)?)+\\)`, "gi");

/** The calls of `hashFiles` in the key of a step, and the globs in them. */
interface Key {
  readonly step: Step;
  readonly rule: RuleLine & { patterns: SegmentPattern[] };
  readonly globs: readonly string[];
}

/** The action actions/cache, whose key usually holds the hash of a lock file. */
export const cache: Tool = {
  name: "cache",
  read(repository) {
    const keys = stepsUsing(
      repository,
      "actions/cache",
      "actions/cache/restore",
      "actions/cache/save",
    ).flatMap(keyOf);
    const ignore = ignoreQuestion(repository);
    // One pass over the files serves all keys.
    let matches: (string | undefined)[] | undefined;
    const lists = keys.map((key, i): PathList => {
      const { file } = key.step.workflow;
      const finding: Finding = {
        ...placeOf(file, key.rule),
        kind: "unmatched",
        cause: "matches no file",
        consequence: "the key stays the same and the cache is never renewed",
        advice: "name the files that the cache depends on",
      };
      const check = () => {
        matches ??= repository.paths.firstMatches(
          keys.map(({ rule }) => ({ alternatives: rule.patterns, entersSubmodules: true })),
        );
        return matches[i] !== undefined || mayNameOtherFiles(key, repository.paths, ignore) ? [] : [finding];
      };
      return { file, folder: "", rules: [key.rule], check };
    });
    return { lists };
  },
};

/** There is no result unless all arguments are globs that can be followed here. */
function keyOf(step: Step): Key | [] {
  const input = step.input("key");
  const calls = input?.text.match(LITERAL_CALL);
  if (!input || !calls || calls.length !== input.text.match(CALL)?.length) return [];
  const globs = calls
    .flatMap((call) => Array.from(call.matchAll(TEXT), ([, text]) => text.replaceAll("''", "'").trim()))
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => glob.replace(/^\.\/|\/$/g, ""));
  if (!globs.length || globs.some((glob) => /^[/~]/.test(glob))) return [];
  // Braces, commas and parentheses are literal there, and a glob also takes all below a folder that it matches.
  const patterns = unlessInvalid(() =>
    globs.flatMap((glob) => parseGlob(`${glob.replace(/[{,}(|)]/g, "\\$&")}/**`)),
  );
  return patterns
    ? { step, globs, rule: { line: input.line, pattern: calls.join(" "), result: "", patterns } }
    : [];
}

/** Whether the job may have a file for one of the globs that git does not list. */
function mayNameOtherFiles({ step, globs, rule }: Key, paths: Paths, ignore: Question): boolean {
  const { job } = step;
  if (
    job.some(
      (other) => other.action === "actions/checkout" && (other.input("path") || other.input("repository")),
    )
  )
    return true;
  const leads = rule.patterns.map((pattern) => `${leadOf([pattern]).join("/")}/`);
  if ([".git", ...paths.submodules].some((folder) => leads.some((lead) => lead.startsWith(`${folder}/`))))
    return true;

  const scripts = job.slice(0, job.indexOf(step)).map(({ script }) => script);
  return globs.some((glob) => {
    const path = glob.replaceAll("**/", "");
    const name = path.slice(path.lastIndexOf("/") + 1);
    return (
      scripts.some((script) => script.includes(name)) ||
      [path, `${path}/`].some((each) => ignore.answer({ path: each, status: "added" })?.result !== false)
    );
  });
}
