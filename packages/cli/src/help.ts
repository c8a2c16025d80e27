const LANGUAGE = `Patterns (by default, * is any text and all else is literal):
  -d, --delimiter <text>  Tokens: * stays inside one, a doubled delimiter skips any number
      --dialect <name>    Rules as mqtt, amqp, nats or globstar (paths) reads them
      --single <char>     <char> is any one character
      --digit <char>      <char> is one digit, and ? is any one character unless --single is given
  -i, --ignore-case       Ignore case
      --escape <char>     <char> makes the next character literal`;

/** The text of `xmatch --help`. */
export const MAIN_HELP = `Try wildcard rules and version ranges on your own lists.

Usage:
  xmatch filter <expression> [file…]         Print the lines that match
  xmatch filter -f <rules> [file…]           The same, with patterns from a file
  xmatch explain <expression> <candidate>…   Show why each candidate passes or fails
  xmatch lint <rules>…                       Name the rules that do nothing
  xmatch diff <old> <new>                    Show what a change of rules lets in and keeps out
  xmatch versions [file…]                    Sort versions, or pick the latest
  xmatch <command> --help                    Show a command's options
  xmatch --version

Examples:
  xmatch filter 's3:* & !*:Delete*' actions.txt
  git tag | xmatch versions --latest

The exit code is 0 if something was found, 1 if not, and 2 after an error.
lint and diff exit as diff does: 0 if there is nothing to report, and 1 if there is.
`;

/** The text of `xmatch filter --help`. */
export const FILTER_HELP = `Print the lines that match. Without a file, or for -, read standard input.

Usage:
  xmatch filter [options] <expression> [file…]
  xmatch filter [options] -f <rules> [file…]

An expression joins patterns with &, |, ! and parentheses. A rule file has one pattern a line;
a leading ! excludes, and a leading # starts a comment.

Options:
  -f, --file <rules>      Take the patterns from a file
  -v, --invert-match      Select the lines that do not match
  -c, --count             Print only how many lines were selected
  -n, --line-number       Start each line with its number
  -q, --quiet             Print nothing, and stop at the first selected line
      --why               With -f: add the rule that decided each line
      --unused            With -f: print the rules that matched no line
      --json              Print one JSON object a line

${LANGUAGE}

Examples:
  xmatch filter -i 's3:get* | s3:list*' actions.txt
  xmatch filter -d . -c 'java..*Exception & !java.lang..*' classes.txt
  xmatch filter -f allowed.txt -v --why names.txt
`;

/** The text of `xmatch explain --help`. */
export const EXPLAIN_HELP = `Show each term of an expression with its result. Exits with 0 if all candidates match.

Usage:
  xmatch explain [options] <expression> <candidate>…

Options:
      --json              Print one JSON object a candidate

${LANGUAGE}

Examples:
  xmatch explain 'net.* & !*.trace | db' net.http net.trace
  xmatch explain --digit '#' 'INV-####' INV-2024
`;

/** The text of `xmatch lint --help`. */
export const LINT_HELP = `Name the rules that do nothing, for any name. Exits with 1 if there is one.

Usage:
  xmatch lint [options] <rules>…

A rule is shadowed if another matches all that it does, and excluded if an exclusion does.
An exclusion is idle if no rule lets in a name that it excludes.

Options:
      --max-steps <n>     The most steps to spend on one rule
      --json              Print one JSON object a finding

${LANGUAGE}

Examples:
  xmatch lint -i allowed.txt
  xmatch lint --dialect mqtt subscriptions.txt
`;

/** The text of `xmatch diff --help`. */
export const DIFF_HELP = `Show what new rules let in (+) and no longer let in (-). Exits with 1 if there is a change.

Usage:
  xmatch diff [options] <old> <new>

Each line has the sign, an example and the rule through which that passes. A file may be -.

Options:
      --widened           Print only the + lines
      --names <file>      In place of examples, print each name of a file whose result changed
      --max-steps <n>     The most steps to spend on one rule
      --json              Print one JSON object a line

${LANGUAGE}

Examples:
  git show main:rules.txt | xmatch diff --widened - rules.txt
  xmatch diff --names actions.txt old.txt new.txt
`;

/** The text of `xmatch versions --help`. */
export const VERSIONS_HELP = `Print versions in ascending order. Without a file, or for -, read standard input.

Usage:
  xmatch versions [options] [file…]

Options:
      --range <range>     Keep only the versions in a range, such as '>=1.8 <11 | 17.*'
      --scheme <name>     natural (the default), dotted, semver, npm, pep440, maven or debian
      --order <name>      The same, for natural, dotted and semver
      --tag <pattern>     Take only lines of this form; its one * is the version
      --reverse           Print the highest first
      --latest            Print only the highest that is no pre-release, if there is one
      --pre               With --latest: count pre-releases too
      --json              Print one JSON object a line

Examples:
  git tag | xmatch versions --latest
  xmatch versions --range '^20 | ^22' --reverse releases.txt
  xmatch versions --scheme debian --range '>= 2.36-9+deb12u10' installed.txt
  git tag | xmatch versions --tag '@acme/ui@*' --latest
`;
