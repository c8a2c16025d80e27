import { type Compiler, matchCase, starCompilers } from "../compilers.js";
import { realList, sample } from "../lists.js";
import type { Case, Suite, Work } from "../Suite.js";

const SHAPES: Record<string, Record<string, string[]>> = {
  "iam-actions": {
    exact: ["s3:GetObject", "ec2:DescribeInstances", "iam:PassRole", "logs:PutLogEvents"],
    prefix: ["s3:*", "ec2:Describe*", "cloudformation:List*", "iam:Get*"],
    suffix: ["*Policy", "*:TagResource", "*Configuration", "*Jobs"],
    infix: ["*:Delete*", "*Bucket*", "*Snapshot*", "*Tag*"],
    "several stars": ["s3:*Object*", "*:Get*Policy", "ec2:*Vpc*s", "*:List*For*"],
  },
  "jdk-classes": {
    exact: ["java.util.HashMap", "java.lang.String", "javax.swing.JTable", "sun.misc.Unsafe"],
    prefix: ["java.util.*", "javax.swing.plaf.*", "com.sun.*", "jdk.internal.org.*"],
    suffix: ["*Exception", "*Impl", "*Factory", "*.Type"],
    infix: ["*.internal.*", "*Stream*", "*.security.*", "*Abstract*"],
    "several stars": ["java.*.*Exception", "*.xml.*Factory*", "sun.*.*Provider*", "*.util.*Map"],
  },
};

/** One pattern on many names. */
export function matchSuite(ignoreCase: boolean): Suite {
  const cases = Object.entries(SHAPES).flatMap(([list, shapes]) =>
    Object.entries(shapes).map(([shape, patterns]) =>
      matchCase(`${shape}, ${list}`, patterns, sample(realList(list), 4000), starCompilers(ignoreCase)),
    ),
  );
  return ignoreCase
    ? { title: "One pattern on many names, ignoring case", target: 1.25, cases }
    : { title: "One pattern on many names", target: 2, cases };
}

/** Compiling a new pattern and matching once. */
export function compileSuite(): Suite {
  const names = sample(realList("iam-actions"), 200);
  // Only those that the glob peers read in the same way.
  const resources = sample(
    realList("iam-resources").filter((rule) => /^[\w*:/-]+$/.test(rule) && !/\*\*|\/\//.test(rule)),
    200,
  );
  const shapes: Record<string, (name: string, id: string) => string> = {
    exact: (name, id) => name + id,
    prefix: (name, id) => `${name.slice(0, 8)}${id}*`,
    suffix: (name, id) => `*${id}${name.slice(-6)}`,
    infix: (name, id) => `*${name.slice(3, 9)}${id}*`,
    "several stars": (name, id) => `${name.slice(0, 3)}*${id}*${name.slice(-3)}`,
    "iam-resources": (_, id) => `${resources[Number(id) % resources.length]}-${id}`,
    "iam-resources, new prefix": (_, id) => `${id}:${resources[Number(id) % resources.length]}`,
  };
  // Each pattern holds a new number, since matcher and the RegExp engine cache what they have compiled.
  let count = 0;
  const cases = Object.entries(shapes).map(([name, patternOf]): Case => {
    const work =
      (compiler: Compiler): Work =>
      () =>
        names.map((each) => {
          const pattern = patternOf(each, String(count++));
          return !!compiler(pattern)(pattern.replaceAll("*", "-"));
        });
    const contenders = Object.entries(starCompilers(false)).map(([id, compiler]) => [
      id,
      () => work(compiler),
    ]);
    return { name, operations: names.length, contenders: Object.fromEntries(contenders) };
  });
  return { title: "Compile a new pattern and match once", target: 4, cases };
}
