import { groupBy } from "../distinct.js";
import { leadOf, Paths } from "../repository/Paths.js";
import type { History, Removal } from "../repository/Tree.js";
import { type Fault, matchingGuesses, type Remedy } from "./Fault.js";

/** The commits are searched for at most this many patterns. */
const MAX_LOOKED_UP = 20;

/** The last change that took the files of a pattern away. */
interface Loss {
  readonly removal: Removal;
  readonly files: readonly string[];
}

/** What the history says about each fault, if it says anything. */
export function causesOf(faults: readonly Fault[], history: History, paths: Paths): Map<Fault, Remedy> {
  const losses = faults.length ? lossesIn(history.pending(), faults) : new Map<Fault, Loss>();
  const open = groupBy(
    faults.filter((fault) => !losses.has(fault)),
    ({ pattern }) => pattern,
  )
    .slice(0, MAX_LOOKED_UP)
    .flat();
  const commits = open.length
    ? history.commits(open.map(({ rule }) => leadOf(rule.patterns ?? []).join("/")))
    : [];
  for (const [fault, loss] of lossesIn(commits, open)) losses.set(fault, loss);

  const explained = Array.from(losses, ([fault, { removal, files }]) => {
    const newPaths = removal.newPaths();
    const moves = files.flatMap((from) =>
      newPaths.has(from) ? { from, to: newPaths.get(from) as string } : [],
    );
    // The place that most of the files went to comes first.
    const [places = []] = groupBy(
      moves.map((move) => ({ ...move, guess: followed(fault, move.from, move.to) })),
      ({ guess }) => guess ?? "",
    ).sort((a, b) => Number(!a[0].guess) - Number(!b[0].guess) || b.length - a.length);
    return { fault, removal, file: files[0], move: places.at(0) };
  });
  const suggestions = matchingGuesses(
    explained.map(({ fault }) => fault),
    explained.map(({ move }) => (move?.guess ? [move.guess] : [])),
    paths,
  );

  return new Map(
    explained.map(({ fault, removal: { commit }, file, move }, i): [Fault, Remedy] => {
      const [renamed, deleted] = commit
        ? [`commit ${commit} renamed`, `commit ${commit} deleted`]
        : ["this change renames", "this change deletes"];
      if (move)
        return [
          fault,
          {
            reason: `${renamed} ${move.from} to ${move.to}`,
            advice: "correct the path",
            suggestion: suggestions[i][0],
          },
        ];
      return [fault, { reason: `${deleted} ${file}`, advice: deletionAdvice(fault) }];
    }),
  );
}

/** For each fault, the first of `removals` that has a file which its pattern matches. */
function lossesIn(removals: readonly Removal[], faults: readonly Fault[]): Map<Fault, Loss> {
  const queryOf = ({ rule }: Fault) => ({ alternatives: rule.patterns ?? [], entersSubmodules: false });
  const byFile = new Map<string, Removal>();
  for (const removal of removals)
    for (const file of removal.files) if (!byFile.has(file)) byFile.set(file, removal);
  const firsts = new Paths([...byFile.keys()]).firstMatches(faults.map(queryOf));

  const losses = new Map<Fault, Loss>();
  for (const removal of new Set(firsts.flatMap((file) => byFile.get(file ?? "") ?? []))) {
    const own = faults.filter((_, i) => byFile.get(firsts[i] ?? "") === removal);
    for (const [i, files] of new Paths(removal.files).allMatches(own.map(queryOf)).entries())
      losses.set(own[i], { removal, files });
  }
  return losses;
}

/** The pattern of `fault` with the new place of a moved file in place of its literal start. */
function followed({ pattern, expectation }: Fault, from: string, to: string): string | undefined {
  const [anchor] = /^(\.?\/)?/.exec(pattern) as RegExpExecArray;
  const segments = pattern.slice(anchor.length).split("/");
  const [old, current] = [from.split("/"), to.split("/")];
  const differing = segments.findIndex((segment, i) => segment.replace(/\\(.)/gs, "$1") !== old[i]);
  const literal = differing < 0 ? segments.length : differing;
  const lead = current.slice(0, Math.max(current.length - (old.length - literal), 0));
  // A file that also got another name or depth says nothing about where its folder went.
  const isSameBelow = old.slice(literal).join("/") === current.slice(lead.length).join("/");
  return literal && lead.length && isSameBelow
    ? [anchor + expectation.escape(lead.join("/")), ...segments.slice(literal)].join("/")
    : undefined;
}

function deletionAdvice({ rule, expectation }: Fault): string {
  if (expectation.isNeeded(rule))
    return "name what replaces it, or delete the whole condition that needs this pattern";
  return `delete the ${rule.whyNoEdits ? "entry" : "line"} if nothing replaces its files`;
}
