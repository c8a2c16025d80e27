import { FORMATS, TOOLS } from "@x/review";

const SYNTAX = `Pattern syntax (by default, * is any text and everything else is literal):
  -d, --delimiter <text>  Split names into segments: * stays within one, a doubled delimiter skips any number
      --dialect <name>    Read patterns as mqtt, amqp, nats or globstar (paths) does
      --single <char>     <char> matches any one character
      --digit <char>      <char> matches one digit, and ? any one character unless --single is given
  -i, --ignore-case       Ignore case
      --escape <char>     <char> makes the next character literal`;

const FORMAT_ROWS = Object.values(FORMATS).map(({ name, fileNames, label }) => {
  const files = fileNames.flatMap(({ shown }) => shown ?? []).join(", ");
  return `        ${name.padEnd(18)}${files || `${label}; never chosen by name`}`;
});

const RULE_FILES = `Rule files:
  A plain list has one pattern on each line. A leading ! excludes, and # starts a comment.
      --ordered           The last matching line decides; by default, an exclusion always wins
      --verbatim          Take each rule as it is written, even if it looks like a mistake
      --dialect <name>    Also takes these formats. Unless a flag chooses a syntax, the file's name does
${FORMAT_ROWS.join("\n")}`;

const SCHEMES = "natural (the default), dotted, semver, npm, pep440, maven, debian, rpm, cargo or rubygems";

/** The text of `xmatch --help`. */
export const MAIN_HELP = `Test and review wildcard rules, the path rules of a repository, and version ranges.

Usage:
  xmatch check [folder]                      Find the broken path rules of a git repository
  xmatch why <path>…                         Show what its tools decide for these paths
  xmatch filter <expression> [file…]         Print the lines that match
  xmatch filter -f <rules> [file…]           The same, with the rules of a file
  xmatch explain <expression> <candidate>…   Show why each candidate passes or fails
  xmatch lint <rules>…                       Report the rules that do nothing
  xmatch diff <old> <new>                    Show what a change of rules lets in and keeps out
  xmatch versions [file…]                    Sort versions, pick the latest, or bump it
  xmatch ranges <first> <second>             Compare two version ranges
  xmatch <command> --help                    Show a command's options
  xmatch --version

Examples:
  xmatch check
  xmatch why src/main.ts
  xmatch lint .gitignore
  xmatch filter 's3:* & !*:Delete*' actions.txt
  git tag | xmatch versions --latest

The exit code is 0 if something was found, 1 if not, and 2 after an error.
check, lint and diff exit with 0 if there is nothing to report, and with 1 if there is.
`;

/** The text of `xmatch check --help`. */
export const CHECK_HELP = `Check the path rules of a git repository against its files. Exits with 1 if there is a finding.

Usage:
  xmatch check [options] [folder]

It reads the rules of ${TOOLS.map(({ name }) => name).join(", ")}.
A comment that starts with xmatch-ignore, on the line above, silences a finding.

Kinds of finding:
  unread                  The file's tool does not read the file
  invalid, suspect        The tool skips the line, or reads it but hardly as it is meant
  blocked                 A ! line inside an ignored folder
  overridden              A later line gives all its files another result
  unmatched               The pattern matches no file
  root-only               A line of .dockerignore misses the same name in subfolders
Notices, which do not change the exit code:
  skipped                 Something could not be checked
  changed                 With --base: files that now get another result

Options:
      --base <ref>        Report only what is new since the merge base with <ref>, and what it changes
      --only <kinds>      Report only these kinds, separated by commas
      --exclude <glob>    Leave out the rule files that match; may be repeated
      --max-steps <n>     The most steps to spend on one rule
      --json              Print one JSON object on each line
      --github            Print annotations for GitHub Actions

Examples:
  xmatch check
  xmatch check --exclude 'vendor/**' --only unmatched,invalid
  xmatch check --github --base origin/main
`;

/** The text of `xmatch why --help`. */
export const WHY_HELP = `Show what the tools of a git repository decide for some paths, and by which line.

Usage:
  xmatch why [options] <path>…
  xmatch why [options] --base <ref>

Paths are given as to git, and need not exist. A folder stands for its files. For -, read paths from standard input.

Options:
      --base <ref>        Ask about the files that changed since the merge base with <ref>
      --only <tools>      Ask only these: ${TOOLS.flatMap(({ name, asking }) => (asking ? name : [])).join(",")}
      --json              Print one JSON object on each line

Examples:
  xmatch why src/main.ts
  xmatch why --only workflow --base origin/main
`;

/** The text of `xmatch filter --help`. */
export const FILTER_HELP = `Print the lines that match. Without a file, or for -, read standard input.

Usage:
  xmatch filter [options] <expression> [file…]
  xmatch filter [options] -f <rules> [file…]

An expression joins patterns with &, |, ! and parentheses.

Options:
  -f, --file <rules>      Take the rules from a file
  -v, --invert-match      Select the lines that do not match
  -c, --count             Print only how many lines were selected
  -n, --line-number       Start each line with its number
  -q, --quiet             Print nothing, and stop at the first selected line
      --why               With -f: add the rule that decided each line
      --unused            With -f: print the rules that matched no line
      --json              Print one JSON object on each line

${SYNTAX}

${RULE_FILES}

Examples:
  xmatch filter -i 's3:get* | s3:list*' actions.txt
  xmatch filter -d . -c 'java..*Exception & !java.lang..*' classes.txt
  git ls-files | xmatch filter -f CODEOWNERS --why
`;

/** The text of `xmatch explain --help`. */
export const EXPLAIN_HELP = `Show each term of an expression with its result. Exits with 0 if all candidates match.

Usage:
  xmatch explain [options] <expression> <candidate>…

Options:
      --json              Print one JSON object for each candidate

${SYNTAX}

Examples:
  xmatch explain 'net.* & !*.trace | db' net.http net.trace
  xmatch explain --digit '#' 'INV-####' INV-2024
`;

/** The text of `xmatch lint --help`. */
export const LINT_HELP = `Report the rules that do nothing for any name. Exits with 1 if there is one.

Usage:
  xmatch lint [options] <rules>…

Kinds of finding:
  shadowed, excluded      Another rule, or an exclusion, matches everything that this one does
  idle                    An exclusion that excludes nothing
In ordered lists and file formats:
  invalid                 The file's tool never matches the line
  suspect                 The tool reads the line, but hardly as it is meant
  blocked                 A ! line inside an ignored folder
  overridden              Other lines decide everything that this one matches
  redundant               The result is the same without the line

Options:
      --fix               Delete the lines whose deletion is checked to change no result
      --only <kinds>      Report only these kinds, separated by commas
      --names <file>      Also report as unused the rules that decide none of these names
      --max-steps <n>     The most steps to spend on one rule
      --json              Print one JSON object for each finding

${SYNTAX}

${RULE_FILES}

Examples:
  xmatch lint --only blocked,overridden,invalid,suspect .gitignore CODEOWNERS
  git ls-files | xmatch lint --names - CODEOWNERS
  xmatch lint --dialect mqtt subscriptions.txt
`;

/** The text of `xmatch diff --help`. */
export const DIFF_HELP = `Show what a change of rules does. Exits with 1 if any result changes.

Usage:
  xmatch diff [options] <old> <new>

Each row has a sign, an example, and the line through which the example passes. The sign is + if it now
passes, - if it no longer does, and ~ if its owners changed. A row for a workflow ends with its event. One of the
files may be - for standard input.

Options:
      --why               Add the other file's deciding line; ordered lists always have it
      --widened           Print only the + rows; not for ignore files or CODEOWNERS
      --names <file>      In place of examples, print each name in a file whose result changed
      --max-steps <n>     The most steps to spend on one rule
      --json              Print one JSON object for each row

${SYNTAX}

${RULE_FILES}

Examples:
  git show main:CODEOWNERS | xmatch diff - CODEOWNERS
  xmatch diff --names actions.txt old.txt new.txt
`;

/** The text of `xmatch versions --help`. */
export const VERSIONS_HELP = `Print versions in ascending order. Without a file, or for -, read standard input.

Usage:
  xmatch versions [options] [file…]

Options:
      --range <range>     Keep only the versions in a range, such as '>=1.8 <11 | 17.*'
      --scheme <name>     ${SCHEMES}
      --order <name>      The same as --scheme, for natural, dotted and semver
      --tag <pattern>     Take only lines of this form, whose one * stands for the version
      --reverse           Print the highest first
      --latest            Print only the highest release, or the highest pre-release if there is none
      --pre               With --latest or --bump: count pre-releases too
      --no-pre            With --latest or --bump: never count them
      --bump <level>      Print the successor of the latest: major, minor, patch, premajor, preminor,
                          prepatch, prerelease or release. The last two imply --pre
      --identifier <id>   With --bump: the name of a new pre-release, such as rc
      --json              Print one JSON object on each line

Examples:
  git tag | xmatch versions --latest
  git tag | xmatch versions --tag '@acme/ui@*' --bump minor
  xmatch versions --scheme debian --range '>= 2.36-9+deb12u10' installed.txt
`;

/** The text of `xmatch ranges --help`. */
export const RANGES_HELP = `Compare two version ranges exactly. Exits with 0 if the first lies within the second, and with 1 if not.

Usage:
  xmatch ranges [options] <first> <second>

It prints equal, subset, superset, disjoint or overlap, and then example versions.

Options:
      --scheme <name>     natural (the default), semver, npm, pep440, debian, rpm, cargo or rubygems
      --json              Print one JSON object

Examples:
  xmatch ranges --scheme npm '^1.4' '>=1.0.0 <3.0.0'
`;
