import { StringPattern, compile as withSingles } from "@x/string-pattern";
import { compile, compileCapture, compileExpression, Strings } from "@x/strings";
import { TokenizedStrings, compile as withTokens } from "@x/tokenized";
import { compareDotted, compareSemver, compileRange, Version } from "@x/version";
import semver from "semver";
import { type Compiler, matchCase, regExpOf, testOf } from "../compilers.js";
import { flat, realList, sample } from "../lists.js";
import { type Case, OURS, type Suite } from "../Suite.js";
import { compareCase, sortCase } from "./versions.js";

const STARS = ["s3:*", "*Policy", "*:Delete*", "*:Get*Policy"];

/** Features that have no target, beside hand-written code or semver. */
export function featureSuite(): Suite {
  const actions = sample(realList("iam-actions"), 4000);
  const versions = realList("electron-versions");
  const cases = [
    matchCase("? and digits", ["s#:*", "???:Get*", "*V#", "*:??t*Job?"], actions, {
      [OURS]: (pattern) => withSingles(pattern, { digitWildcard: "#" }),
      RegExp: (pattern) =>
        testOf(new RegExp(regExpOf(pattern).source.replaceAll("\\?", ".").replaceAll("#", "\\d"), "su")),
    }),
    matchCase("captures", ["*:Get*", "s3:*", "*:*Policy"], actions, {
      [OURS]: compileCapture,
      RegExp(pattern) {
        const regExp = new RegExp(`^${pattern.replaceAll("*", "(.*?)")}$`, "s");
        return (name) => regExp.exec(name)?.slice(1);
      },
    }),
    matchCase("an expression", ["ec2:* & !*:Delete* | *Policy"], actions, {
      [OURS]: compileExpression,
      RegExp: () => testOf(/^ec2:(?!Delete)|Policy$/),
    }),
    cyrillicCase(actions, false),
    cyrillicCase(actions, true),
    sortCase("compareSemver", versions, { [OURS]: compareSemver, semver: semver.compare }),
    matchCase("compileRange", [">=12.1.0 <20.0.0", "^22.3.0 || ~28.1.1"], versions, {
      [OURS]: (range) => compileRange(range, compareSemver),
      semver(text) {
        const range = new semver.Range(text.replace("<20.0.0", "<20.0.0-0"), { includePrerelease: true });
        return (version) => range.test(version);
      },
    }),
    compareCase(),
  ];
  return { title: "Other features", cases };
}

/** Each class beside the function that it wraps. */
export function classSuite(): Suite {
  const actions = sample(realList("iam-actions"), 4000);
  const classes = sample(realList("jdk-classes"), 4000);
  const asking =
    (parse: (pattern: string) => Strings): Compiler =>
    (pattern) => {
      const rule = parse(pattern);
      return (name) => rule.isSatisfiedBy(name);
    };
  const cases = [
    matchCase("Strings", STARS, actions, { [OURS]: asking(Strings.parse), functions: compile }),
    matchCase("TokenizedStrings", ["java.util.*", "java..*Exception", "*..internal..*"], classes, {
      [OURS]: asking((pattern) => TokenizedStrings.parse(pattern, ".")),
      functions: (pattern) => withTokens(pattern, { delimiter: "." }),
    }),
    matchCase("StringPattern", STARS, actions, {
      [OURS](text) {
        const pattern = StringPattern.create(text);
        return (name) => pattern.matches(name);
      },
      functions: withSingles,
    }),
    sortCase("Version", realList("chromium-versions"), {
      [OURS]: (a, b) => new Version(a).compareTo(new Version(b)),
      functions: compareDotted,
    }),
  ];
  return { title: "The classes beside the functions", cases };
}

function cyrillicCase(actions: string[], ignoreCase: boolean): Case {
  const shift = (text: string) =>
    text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3cf));
  return matchCase(
    `Cyrillic text${ignoreCase ? ", ignoring case" : ""}`,
    STARS.map(shift),
    flat(actions.map(shift)),
    {
      [OURS]: (pattern) => compile(pattern, { ignoreCase }),
      RegExp: (pattern) => testOf(regExpOf(pattern, ignoreCase ? "iu" : "u")),
    },
  );
}
