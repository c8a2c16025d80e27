import { compile } from "@x/tokenized";
import picomatch from "picomatch";
import wildcardMatch from "wildcard-match";
import { type Compiler, tryAll } from "../compilers.js";
import { flat, realList, sample } from "../lists.js";
import { type Case, OURS, type Suite } from "../Suite.js";

const SHAPES: Record<string, string[]> = {
  "one package": ["java.util.*", "javax.swing.J*", "java.io.*Stream", "sun.nio.ch.*Impl"],
  "stars for tokens": ["java.*.*Exception", "*.*.*", "*.security.*.*", "javax.*.*.*Listener"],
  "a subtree": ["java..*", "com.sun..*", "javax.swing..*", "jdk.internal..*"],
  "a name at any depth": ["java..*Exception", "*..*Impl", "com..*Factory", "*..Abstract*"],
  "a token in the middle": ["*..internal..*", "com..xml..*Impl", "*..spi.*", "sun..security..*Key*"],
};

/** Patterns of tokens. The peers get the same names as paths. */
export function tokenSuite(): Suite {
  const names = sample(realList("jdk-classes"), 4000);
  const paths = flat(names.map((name) => name.replaceAll(".", "/")));
  const cases = Object.entries(SHAPES).map(([name, patterns]): Case => {
    const globs = patterns.map((pattern) => pattern.replaceAll("..", "/**/").replaceAll(".", "/"));
    const peer = (compiler: Compiler) => () =>
      tryAll(
        globs.map((glob) => compiler(glob)),
        paths,
      );
    return {
      name,
      operations: patterns.length * names.length,
      contenders: {
        [OURS]: () =>
          tryAll(
            patterns.map((pattern) => compile(pattern, { delimiter: "." })),
            names,
          ),
        picomatch: peer((glob) => picomatch(glob, { dot: true })),
        "wildcard-match": peer(wildcardMatch),
      },
    };
  });
  return { title: "Patterns of tokens", target: 2, cases };
}
