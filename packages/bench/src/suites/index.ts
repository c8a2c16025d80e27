import type { Suite } from "../Suite.js";
import { mapSuite, topicSuite } from "./maps.js";
import { classSuite, featureSuite } from "./others.js";
import { compileSuite, matchSuite } from "./patterns.js";
import { tokenSuite } from "./tokens.js";
import { versionSuite } from "./versions.js";

/** By the name that selects them on the command line. */
export const SUITES: Record<string, () => Suite> = {
  match: () => matchSuite(false),
  case: () => matchSuite(true),
  compile: compileSuite,
  tokens: tokenSuite,
  map: mapSuite,
  topics: topicSuite,
  versions: versionSuite,
  features: featureSuite,
  classes: classSuite,
};
