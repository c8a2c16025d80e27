import type { Suite } from "../Suite.js";
import { analysisSuite } from "./analysis.js";
import { codeownersSuite, fileLintSuite, gitignoreSuite } from "./files.js";
import { folderSuite } from "./folders.js";
import { compileGlobSuite, extendedGlobSuite, shortListSuite } from "./globLists.js";
import { amqpSuite, mapSuite, topicSuite } from "./maps.js";
import { classSuite, featureSuite } from "./others.js";
import { compileSuite, matchSuite } from "./patterns.js";
import { routerSuite } from "./router.js";
import { configGlobSuite, globSuite, segmentSuite } from "./segments.js";
import { signatureSuite } from "./signatures.js";
import { templateSuite } from "./templates.js";
import { urlSuite } from "./urls.js";
import { rangePairSuite, rangeSuite, sortSuite } from "./versions.js";

/** By the name that selects them on the command line. */
export const SUITES: Record<string, () => Suite> = {
  match: () => matchSuite(false),
  case: () => matchSuite(true),
  compile: compileSuite,
  segments: () => segmentSuite(false),
  "segments-case": () => segmentSuite(true),
  globs: globSuite,
  "config-globs": configGlobSuite,
  "short-lists": shortListSuite,
  "compile-glob": compileGlobSuite,
  "extended-globs": extendedGlobSuite,
  folders: folderSuite,
  urls: urlSuite,
  templates: templateSuite,
  gitignore: () => gitignoreSuite(false),
  "compile-gitignore": () => gitignoreSuite(true),
  codeowners: codeownersSuite,
  "file-lint": fileLintSuite,
  map: mapSuite,
  topics: topicSuite,
  amqp: amqpSuite,
  router: routerSuite,
  analysis: analysisSuite,
  sort: sortSuite,
  ranges: rangeSuite,
  "range-pairs": rangePairSuite,
  signatures: signatureSuite,
  features: featureSuite,
  classes: classSuite,
};
