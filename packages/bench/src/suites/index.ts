import type { Suite } from "../Suite.js";
import { analysisSuite } from "./analysis.js";
import { amqpSuite, mapSuite, topicSuite } from "./maps.js";
import { classSuite, featureSuite } from "./others.js";
import { compileSuite, matchSuite } from "./patterns.js";
import { signatureSuite } from "./signatures.js";
import { globSuite, tokenSuite } from "./tokens.js";
import { rangeSuite, sortSuite } from "./versions.js";

/** By the name that selects them on the command line. */
export const SUITES: Record<string, () => Suite> = {
  match: () => matchSuite(false),
  case: () => matchSuite(true),
  compile: compileSuite,
  tokens: () => tokenSuite(false),
  "tokens-case": () => tokenSuite(true),
  globs: globSuite,
  map: mapSuite,
  topics: topicSuite,
  amqp: amqpSuite,
  analysis: analysisSuite,
  sort: sortSuite,
  ranges: rangeSuite,
  signatures: signatureSuite,
  features: featureSuite,
  classes: classSuite,
};
