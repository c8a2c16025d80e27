import { expect, test } from "vitest";
import { NAMES } from "../names.test-setup.js";
import { readRuleFile } from "./readRuleFile.js";
import { syntaxOf } from "./Syntax.js";

const read = (text, settings) => readRuleFile(text, syntaxOf(settings), NAMES);
const errorsOf = (file) => file.errors.map(({ line, error }) => `${line}: ${error.message}`);
const warningsOf = (file) => file.warnings.map(({ line, message }) => `${line}: ${message}`);
const GLOBS = { dialect: "globstar" };

test.each([
  ["s3:*\n-s3:Delete*", {}, "2: a leading - is part of the pattern"],
  ['s3:*\n!"s3:Delete*"', {}, "2: the quotes"],
  ['"a",', {}, "1: the quotes"],
  ["s3:*\n!s3:Delete*|s3:Put*", {}, "2: a rule is one pattern"],
  ["*\n!a&&b", {}, "2: a rule is one pattern"],
  ["*\n!a?&b", { digit: "#" }, "2: a rule is one pattern"],
  ["*\n!bad.test ; listed", {}, "2: ; and the text after it"],
  ["*\n!Room # any", { digit: "#" }, "2: # is a wildcard here"],
  ["ads.test #tracker", { isBlockList: true }, "1: # and the text after it"],
  ["dist/", { ...GLOBS, isBlockList: true }, "1: a glob that ends in /"],
  ["a\u200cb", {}, "1: the invisible character U+200C"],
  ["a |b", {}, "1: a rule is one pattern"],
  ["s3:*\n!s3:Delete*,s3:Put*", {}, "2: a comma"],
  ["s3:*\n!s3:Delete* #never", {}, "2: # and the text after it"],
  ["#.a\n!a.b #never", { dialect: "amqp" }, "2: # and the text after it"],
  ["**\n!*.js,*.ts", GLOBS, "2: a comma"],
  ["# hosts\n0.0.0.0\tb # ad", {}, "2: this looks like a hosts file"],
  ["- a", {}, "1: this looks like a YAML list"],
  ["||a^", {}, "1: this looks like an Adblock filter"],
  ["a\u200b", {}, "1: the invisible character U+200B"],
  ["a\ufeffb", {}, "1: a byte-order mark"],
  ["a/+", { delimiter: "/" }, "1: with -d, + is not a wildcard"],
  ["#.error", { delimiter: "." }, "1: with -d, # is not a wildcard"],
  ["# topics\n#\na/+", { dialect: "mqtt" }, "2: a lone # is a rule"],
])("%j with %j is an error, unless it is read verbatim", (text, settings, error) => {
  expect(errorsOf(read(text, settings))).toEqual([expect.stringContaining(error)]);
  expect(errorsOf(read(text, { ...settings, verbatim: true }))).toEqual([]);
});

test.each([
  ["Lee, *\nKim, *", {}, "1: a comma is part of the pattern; give each rule its own line (2 lines)"],
  ["Issue #*", {}, "1: # and the text after it"],
  ["dist/", GLOBS, "--dialect gitignore"],
  ["*\nRoom # any", { digit: "#" }, "2: # is a wildcard here"],
  ["*\n!a*\na", {}, "3: an earlier exclusion covers this rule"],
])("%j with %j is often meant, and gets a warning", (text, settings, warning) => {
  const file = read(text, settings);
  expect([errorsOf(file), warningsOf(file)]).toEqual([[], [expect.stringContaining(warning)]]);
});

test.each([
  ["s3:*\t# storage\n! s3:Delete* # never\niam:* #", {}, ["s3:*", "!s3:Delete*", "iam:*"]],
  ["a/# # all", { dialect: "mqtt" }, ["a/#"]],
  ["a # b", { verbatim: true }, ["a # b"]],
  ["a ~# b\na~ # c\n!x~|y~,z", { escape: "~" }],
  ["# all\n#\n!a/key", { dialect: "mqtt" }, ["#", "!a/key"]],
  ["INV ##\n!INV #1\nRoom #", { digit: "#" }],
  ["**\n!*.{js,ts}\n!*.(pem|key)\n![a,&]", GLOBS],
  ["*|*\n!a|b", { delimiter: "|" }],
  ["**\n!docs/Q&A/**\n!\u0645\u06cc\u200c\u0631\u0648\u0645", GLOBS],
  ["*,*\n!a,b", { delimiter: "," }],
  ["-a", { single: "-" }],
  ["AT&T*\nauth0|*\n--force\n👩‍💻❤️*\n!cn=*,dc=test\n!-v", {}],
  ["*\n!a*\nab", { ordered: true }],
])("%j with %j is read without a word", (text, settings, list = text.split("\n")) => {
  expect(read(text, settings)).toMatchObject({ lists: [{ list }], errors: [], warnings: [] });
});

test("a rule that starts with !( has two readings", () => {
  expect(errorsOf(read("**\n!(a|b)\n", GLOBS))).toEqual([expect.stringContaining('"./!(a|b)"')]);
});
