import { compileDecision, compileList, diffRules, dockerignore } from "@x/tokenized";
import { distinct } from "../distinct.js";
import { type Finding, placeOf } from "../findings/Finding.js";
import type { PathList } from "../repository/PathList.js";
import { folderOf, type Paths } from "../repository/Paths.js";
import type { Question } from "../repository/Question.js";
import type { Repository, Source } from "../repository/Repository.js";
import { readLineFile } from "../repository/readLineFile.js";
import type { Mistakes, SourceList } from "../repository/SourceList.js";
import { changedIn, joined, type Reading, type Tool } from "../repository/Tool.js";
import { BY_LINE, type Format, type ReviewOptions, type Suspicion } from "../rules/Format.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { whySuspectInIgnoreFile } from "../rules/suspectLines.js";

const NAME = ".dockerignore";
const FILE = /\.dockerignore$/;

/** Files that are not committed, each with the name of a committed file beside which it is to be expected. */
const PROBES = [
  { probe: "node_modules/x", shown: "node_modules", sign: /\/package\.json$/ },
  { probe: "__pycache__/x.pyc", shown: "__pycache__", sign: /\/[^/]*\.py$/ },
  { probe: ".env", shown: ".env", sign: /\/\.env\.[^/]*$/ },
];
const SECRET_IN_SUBFOLDER = /\/(\.env[^/]*|[^/]*\.(pem|key))$/;

const format: Format = {
  name: "dockerignore",
  dialect: dockerignore,
  label: NAME,
  hint: "Every pattern starts at the root of the build context. The last matching line decides.",
  fileNames: [
    { form: new RegExp(FILE, "i"), shown: NAME },
    { form: /dockerignore[^/]*$/i, isWeak: true },
  ],
  titles: { "+": "Now left out", "-": "Now sent to the build" },
  whyNotWidened: "a - row is a file that now enters the build context",
  ...BY_LINE,
  hasNoEndComments: true,
  whySuspect: whySuspectInIgnoreFile,
  suspicionsIn: passedOverLines,
  whyUnread: (_, isUtf16) =>
    isUtf16 ? "Docker does not read UTF-16, so no line of this file applies; save it as UTF-8" : undefined,
  whyNoEdits: (rules) =>
    rules.some(isException)
      ? "BuildKit reads some files with ! lines in another way, so it may still matter there"
      : undefined,
  signs: /^(\*\*\/)?(Dockerfile\*?|\.dockerignore)\r?$/m,
  resembles: "gitignore",
};

const MISTAKES: Mistakes = {
  consequenceOf: ({ pattern }) =>
    isException(pattern) ? "it brings nothing back" : "it keeps nothing out of the build context",
  select: () => [],
};

/** Docker's builder, which leaves files out of the build context. */
export const docker: Tool = {
  name: "docker",
  format,
  asking: {
    title: "Docker",
    yes: () => "left out of the build",
    no: "sent to the build",
    changed: changedIn(format),
    isNoWhereAbsent: (file, paths) => paths.hasFolder(folderOf(file)),
  },
  read(repository) {
    const sources = repository.sources(FILE);
    const isAloneAtRoot = sources.filter(({ file }) => !folderOf(file)).length === 1;
    return joined(
      sources.map((source) => readFile(source, isAloneAtRoot && source.file === NAME, repository)),
    );
  },
};

function readFile(source: Source, isRootsOwn: boolean, repository: Repository): Reading {
  const { file } = source;
  // The file of one Dockerfile goes with whatever context is built, which is usually the root.
  const folder = file.endsWith(`/${NAME}`) ? folderOf(file) : "";
  const { list, findings, answer, whyUnknown } = readLineFile(source, format);
  const isKnown = !whyUnknown && !list.errors.length;

  const question: Question = {
    file,
    signature: whyUnknown ?? folder + list.signature,
    answer: ({ path, isSubmodule }) =>
      path.startsWith(folder) ? answer(path.slice(folder.length) + (isSubmodule ? "/x" : "")) : undefined,
  };
  const pathList: PathList = {
    file,
    folder,
    rules: list.rules,
    protection: isKnown ? list.list : undefined,
    // A deeper file is read only if its folder is ever a context, and often it is not.
    check: (settings) =>
      folder
        ? []
        : [
            ...list.check(MISTAKES, settings),
            ...(isRootsOwn && isKnown ? rootOnlyLines(list, repository) : []),
          ],
  };
  return { questions: [question], lists: [pathList], findings: folder ? [] : findings };
}

/** The lines that are written as for git, where a name matches at every depth. */
function rootOnlyLines(list: SourceList, { paths, checkout }: Repository): Finding[] {
  const isLeftOut = (path: string) => list.answer(path).result;
  /** The line without a folder that leaves out `name` at the root. */
  const lineFor = (name: string) => {
    const { result, rule } = list.answer(name);
    return result && rule && !/\/./.test(rule.pattern) ? rule : undefined;
  };
  const findingOf = (rule: Pick<RuleLine, "line" | "pattern">, consequence: string): Finding => ({
    ...placeOf(list.file, rule),
    kind: "root-only",
    cause: "matches only at the root, unlike in a .gitignore",
    consequence,
    suggestion: `**/${rule.pattern}`,
  });

  const mayMiss = list.rules.some(({ result, pattern }) => result && !/\/./.test(pattern));
  const onDisk = mayMiss ? checkout.ignoredFiles((folder) => !isLeftOut(`${folder}x`)) : [];
  const secrets = onDisk.flatMap((file) => {
    const rule =
      SECRET_IN_SUBFOLDER.test(file) && !isLeftOut(file) && lineFor(file.slice(folderOf(file).length));
    if (!rule) return [];
    // A later ! line may bring the file back whatever this one says.
    const widened = list.list.list.map((line, i) => (i + 1 === rule.line ? `**/${rule.pattern}` : line));
    return compileList(widened, { ...dockerignore, windows: false })(file)
      ? findingOf(rule, `${file} enters the build context`)
      : [];
  });
  const expected = PROBES.flatMap(({ probe, shown, sign }) => {
    const rule = lineFor(probe);
    const folder = rule && !paths.has(probe) && folderWithout(probe, sign, list, paths);
    return folder ? findingOf(rule, `${folder}${shown} enters the build context if it exists`) : [];
  });
  return [...secrets, ...expected];
}

/** The first folder that is sent with a `sign`, and in which no line matches `probe`. */
function folderWithout(probe: string, sign: RegExp, list: SourceList, paths: Paths): string | undefined {
  return paths.files
    .filter((file) => sign.test(file) && !list.answer(file).result)
    .map(folderOf)
    .find((folder) => !list.answer(folder + probe).rule && !paths.has(folder + probe));
}

/** The lines that should take back what a `!` line let in, but that BuildKit passes over. */
function passedOverLines(lines: readonly string[], { ignoreCase, maxSteps }: ReviewOptions): Suspicion[] {
  const first = lines.findIndex(isException);
  if (first < 0) return [];
  const options = { ...dockerignore, ignoreCase, windows: false };
  const without = lines.map((line, i) => (i > first && !isException(line) ? "" : line));
  const decide = compileDecision(lines, options);
  const leaks = diffRules(without, lines, { ...options, maxSteps }).flatMap(({ example, after }) =>
    after?.passes && !decide(example)?.passes ? { example, ...after } : [],
  );

  return distinct(leaks, ({ index }) => index).map(({ example, index, rule }) => {
    const cure = `${rule.replace(/\/$/, "")}/**`;
    const isCured = compileList(
      lines.map((line, i) => (i === index ? cure : line)),
      options,
    )(example);
    const reason = `BuildKit passes over it where a folder is already left out, and sends files such as ${example}`;
    return { index, reason, suggestion: isCured ? cure : undefined };
  });
}

function isException(line: string): boolean {
  return line.trimStart().startsWith("!");
}
