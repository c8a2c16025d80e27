// Repositories in memory. A file is a list of lines, or else the reason why it is not read.
import {
  checkRepository,
  describeVerdicts,
  messageOf,
  Repository,
  subjectOf,
  TOOLS,
  verdictsOn,
} from "./index.js";

export const CI = ".github/workflows/ci.yml";

/** Every repository has these files, unless it maps one to `null`. `vendor/lib` is a submodule. */
const COMMON = [
  "README.md",
  "go.mod",
  "go.sum",
  "src/a.ts",
  "src/db/schema.sql",
  "src/main.go",
  "tests/a.ts",
  "docs/guide/a.md",
  "app/[id]/page.tsx",
  "vendor/lib",
];

export function repositoryOf(given, { ignored = [], ignoresCase = false, outer = [] } = {}) {
  const all = { ...Object.fromEntries(COMMON.map((file) => [file, []])), ...given };
  const contentOf = (lines) => {
    if (!Array.isArray(lines)) return lines ?? undefined;
    const text = lines.join("\n");
    return { text, size: text.length, isUtf16: false, isDamaged: text.includes("\ufffd") };
  };
  const tree = {
    files: Object.keys(all).filter((file) => all[file] !== null && !ignored.includes(file)),
    submodules: new Set(["vendor/lib"]),
    read: (paths) => paths.map((path) => contentOf(all[path])),
  };
  return new Repository(tree, {
    ignoresCase: () => ignoresCase,
    outerIgnoreFiles: () => [{ file: ".git/info/exclude", content: contentOf(outer) }],
    ignoredFiles: () => ignored,
  });
}

/**
 * The findings for `files`. With `before`, those are what changed, and `renames` maps new paths to old ones. Each of
 * `commits` maps the files that it removed to their new paths, or to `null`.
 */
export function findingsFor(files, { before, renames = {}, commits = [], ...disk } = {}) {
  const gone = Object.fromEntries(Object.values(renames).map((old) => [old, null]));
  const moved = Object.fromEntries(Object.entries(renames).map(([path, old]) => [path, before[old] ?? []]));
  const repository = repositoryOf({ ...before, ...gone, ...moved, ...files }, disk);
  const base = before && {
    repository: repositoryOf(before, disk),
    oldPaths: new Map(Object.entries(renames)),
  };
  const removalOf = (moves, commit) => ({
    commit,
    files: Object.keys(moves),
    newPaths: () => new Map(Object.entries(moves).filter(([, to]) => to)),
  });
  const removed = base?.repository.paths.files.filter((file) => !repository.paths.has(file)) ?? [];
  const history = {
    pending: () => [
      removalOf(
        Object.fromEntries(
          removed.map((file) => [file, Object.keys(renames).find((path) => renames[path] === file)]),
        ),
      ),
    ],
    commits: () => commits.map((moves, i) => removalOf(moves, `c0ffee${i}`)),
  };
  return checkRepository(repository, { history, base }).findings;
}

/** The same as the command prints them. */
export function messagesFor(files, settings) {
  return findingsFor(files, settings).map(
    (finding) => `${finding.file}:${finding.line}: ${finding.kind}: ${messageOf(finding)}`,
  );
}

/** What one tool answers for these paths, as text. A path may be a changed file with its status. */
export function whyFor(name, files, paths, disk) {
  const [tool, repository] = [TOOLS.find((each) => each.name === name), repositoryOf(files, disk)];
  const subject =
    typeof paths[0] === "string" ? subjectOf(paths, repository) : { files: paths, named: paths };
  return describeVerdicts(verdictsOn(subject, tool, repository), tool.asking);
}

/** A workflow with one job, whose steps are these lines. */
export function job(...lines) {
  return {
    [CI]: ["on: pull_request", "jobs:", "  a:", "    steps:", ...lines.map((line) => `      ${line}`)],
  };
}
