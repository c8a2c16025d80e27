import { compileGlob, compileList, globstar } from "@x/tokenized";
import picomatch from "picomatch";
import zeptomatch from "zeptomatch";
import { matchCase, testOf } from "../compilers.js";
import { flat } from "../lists.js";
import { repositoryPaths } from "../repository.js";
import { OURS, type Suite } from "../Suite.js";

const FOLDERS = [["test"], ["node_modules"], ["dist", "node_modules", "coverage"]];
/** As in real repositories, a folder's name also occurs inside other names. */
const LOOK_ALIKES = [
  "latest",
  "testing",
  "distribution",
  "e2e-tests",
  "redist",
  "coverage-v8",
  "attestation",
];

/** Globs that name a folder at any depth, alone and as a list, and one that names it at a fixed depth. */
export function folderSuite(): Suite {
  const paths = flat(
    repositoryPaths(4000).map((path, i) =>
      i % 2 ? path : path.replace("/", `/${LOOK_ALIKES[i % LOOK_ALIKES.length]}/`),
    ),
  );
  const globs = FOLDERS.map((names) => `**/${names.length > 1 ? `{${names}}` : names}/**`);
  const list = FOLDERS[2].map((name) => `**/${name}/**`);
  const race = (name: string, glob: string, ours: () => (path: string) => boolean) =>
    matchCase(name, [glob], paths, {
      [OURS]: ours,
      picomatch: () => picomatch(glob, { dot: true }),
      zeptomatch: () => testOf(zeptomatch.compile(glob)),
    });
  const cases = [
    ...[...globs, "*/src/*/*"].map((glob) => race(glob, glob, () => compileGlob(glob))),
    race("three folders as a list, with compileGlob", globs[2], () => compileGlob(list)),
    race("the same with compileList", globs[2], () => compileList(list, globstar)),
  ];
  return { title: "Folders", target: 0.95, cases };
}
