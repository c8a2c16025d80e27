import { compileDecision, compileList, gitignore as dialect, nestGitignore } from "@x/tokenized";
import type { DeadLine } from "../findings/deadLinesOf.js";
import { placeOf } from "../findings/Finding.js";
import type { PathList } from "../repository/PathList.js";
import { folderOf, leadOf } from "../repository/Paths.js";
import { type Answer, type Place, type Question, unknown, whyLineUnknown } from "../repository/Question.js";
import { type Repository, Source } from "../repository/Repository.js";
import { readLineFile } from "../repository/readLineFile.js";
import type { Mistakes, SourceList } from "../repository/SourceList.js";
import { changedIn, joined, type Tool } from "../repository/Tool.js";
import { someOf } from "../words.js";
import { gitignoreFormat } from "./gitignoreFormat.js";

const NAME = ".gitignore";
const FILE = /(^|\/)\.gitignore$/;

/** git, which decides from all `.gitignore` files together. */
export const gitignore: Tool = {
  name: "gitignore",
  format: gitignoreFormat,
  asking: {
    title: "git",
    yes: () => "ignored",
    no: "not ignored",
    changed: changedIn(gitignoreFormat),
    takesFolders: true,
  },
  read(repository) {
    const readings = repository.sources(FILE).map((source) => {
      const { list, findings, whyUnknown } = readLineFile(source, gitignoreFormat);
      return { findings, lists: [pathListOf(list, !whyUnknown, repository)] };
    });
    return { ...joined(readings), questions: [ignoreQuestion(repository, readings.length > 0)] };
  },
};

function pathListOf(list: SourceList, isKnown: boolean, repository: Repository): PathList {
  const folder = folderOf(list.file);
  const mistakes: Mistakes = {
    consequenceOf: ({ pattern }) =>
      pattern.startsWith("!") ? "it brings nothing back" : "it ignores nothing",
    // Templates have many blocked lines for files that a project never has.
    select: (dead, { hasBase }) =>
      dead.filter((each) => each.kind === "blocked" && (hasBase || hidesFile(each, folder, repository))),
  };
  return {
    file: list.file,
    folder,
    rules: list.rules,
    protection: isKnown && !list.errors.length ? list.list : undefined,
    check: (settings) =>
      list.check(mistakes, settings).map((finding) => {
        const anchored = finding.pattern.replace(/^(!?)\.\/(?=.)/, "$1/");
        const isCure = finding.kind === "invalid" && list.list.syntax.language.parse(anchored).length > 0;
        return isCure && anchored !== finding.pattern
          ? { ...finding, reason: "no path starts with ./", suggestion: anchored }
          : finding;
      }),
  };
}

/** Whether a blocked line is meant for a file that is on disk, and that git ignores. */
function hidesFile({ rule }: DeadLine, folder: string, { checkout }: Repository): boolean {
  const isMeant = compileList([rule.pattern.slice(1).replace(/^[#!]/, "\\$&")], {
    ...dialect,
    windows: false,
  });
  const lead =
    folder +
    leadOf(rule.patterns ?? [])
      .map((name) => `${name}/`)
      .join("");
  return checkout
    .ignoredFiles((other) => other.startsWith(lead) || lead.startsWith(other))
    .some((file) => file.startsWith(folder) && isMeant(file.slice(folder.length)));
}

/** The ignore files that apply in one folder, as one list. */
interface Chain {
  readonly lines: readonly string[];
  readonly places: readonly Place[];
  readonly whyUnknown?: string | undefined;
  decide?: ReturnType<typeof compileDecision>;
}

/** Whether git ignores a path. If the repository has no ignore file of its own, only a path below some rule has an answer. */
export function ignoreQuestion(repository: Repository, isUsed = true): Question {
  const { checkout, paths } = repository;
  const chains = new Map<string, Chain>();
  let outer: Chain | undefined;

  const chainOf = (path: string): Chain => {
    outer ??= checkout
      .outerIgnoreFiles()
      .reduce((chain: Chain, { file, content }) => extended(chain, new Source(file, content), ""), {
        lines: [],
        places: [],
      });
    let chain = outer;
    // A folder's own file says nothing about that folder.
    for (const { index } of `/${path}`.matchAll(/\/(?=.)/gs)) {
      const folder = path.slice(0, index);
      chain = chains.get(folder) ?? extended(chain, repository.source(folder + NAME), folder);
      chains.set(folder, chain);
    }
    return chain;
  };

  return {
    answer({ path }): Answer | undefined {
      const chain = chainOf(path);
      if (chain.whyUnknown) return unknown(chain.whyUnknown);
      if (!isUsed && !chain.lines.length) return undefined;
      chain.decide ??= compileDecision(chain.lines, {
        ...dialect,
        ignoreCase: checkout.ignoresCase(),
        windows: false,
      });
      const decision = chain.decide(path);
      return { result: !!decision?.passes, rule: decision && chain.places[decision.index] };
    },
    noteOn(ignored) {
      const tracked = ignored.filter((path) => paths.has(path) || paths.hasFolder(path));
      const subject = ignored.length > 1 ? someOf(tracked) : "it";
      return tracked.length
        ? `${subject} ${tracked.length > 1 ? "are" : "is"} tracked, so git still sees changes there`
        : undefined;
    },
  };
}

function extended(chain: Chain, source: Source | undefined, folder: string): Chain {
  if (!source || chain.whyUnknown) return chain;
  const { list, whyUnknown } = readLineFile(source, gitignoreFormat);
  const [error] = list.errors;
  if (whyUnknown || error)
    return {
      ...chain,
      whyUnknown: whyUnknown ?? whyLineUnknown(source.file, error.line, error.error.message),
    };

  // Each reading drops one last CR, and the pattern for the icons of macOS ends in one of its own.
  const withCr = (line: string) => `${line}\r`;
  const nested = nestGitignore(
    folder,
    list.rules.map(({ pattern }) => withCr(pattern)),
  ).map(withCr);
  return {
    lines: [...chain.lines, ...nested],
    places: [...chain.places, ...list.rules.map((rule) => placeOf(source.file, rule))],
  };
}
