import { compile, globstar } from "@x/tokenized";
import picomatch from "picomatch";
import wildcardMatch from "wildcard-match";
import zeptomatch from "zeptomatch";
import { type Compiler, matchCase, testOf } from "../compilers.js";
import { flat, realList, sample } from "../lists.js";
import { repositoryPaths } from "../repository.js";
import { type Case, OURS, type Suite } from "../Suite.js";

const SHAPES: Record<string, string[]> = {
  "one package": ["java.util.*", "javax.swing.J*", "java.io.*Stream", "sun.nio.ch.*Impl"],
  "stars for segments": ["java.*.*Exception", "*.*.*", "*.security.*.*", "javax.*.*.*Listener"],
  "a subtree": ["java..*", "com.sun..*", "javax.swing..*", "jdk.internal..*"],
  "a name at any depth": ["java..*Exception", "*..*Impl", "com..*Factory", "*..Abstract*"],
  "a segment in the middle": ["*..internal..*", "com..xml..*Impl", "*..spi.*", "sun..security..*Key*"],
};

const GLOBS: Record<string, string[]> = {
  "one folder": ["java/util/*.java", "javax/swing/J*", "java/io/*Stream.*", "sun/nio/ch/*.class"],
  "stars for folders": ["java/*/*Exception.java", "*/*/*.html", "*/security/*/*", "javax/*/*/*Listener.*"],
  "a subtree": ["java/**", "com/sun/**", "javax/swing/**", "jdk/internal/**"],
  "a name at any depth": ["**/*.java", "**/*Impl.class", "com/**/*Factory.*", "**/Abstract*"],
  "a folder in the middle": [
    "**/internal/**",
    "com/**/xml/**/*.class",
    "**/spi/*",
    "sun/**/security/**/*Key*",
  ],
};

/** zeptomatch has no groups, so these use only braces and classes. */
const CONFIG_GLOBS = [
  "**/*.{js,jsx,ts,tsx,mjs,cjs}",
  "src/**/*.{ts,tsx}",
  "**/*.{test,spec}.{js,ts}",
  "**/*.{test,spec}.{,c,m}[jt]s{,x}",
  "{src,lib}/**/*.[jt]s",
  "**/{dist,node_modules,coverage}/**",
  "packages/*/{src,test}/**/*.{css,scss}",
  "**/__tests__/**/*.[jt]s{,x}",
  "**/[A-Z]*.{png,svg}",
  "*.{json,md,yml}",
];

/** Patterns of segments. The peers get the same names as paths, laid out in memory in the same way. */
export function segmentSuite(ignoreCase: boolean): Suite {
  const names = flat(sample(realList("jdk-classes"), 4000));
  const paths = flat(names.map((name) => name.replaceAll(".", "/")));
  const cases = Object.entries(SHAPES).map(([name, patterns]): Case => {
    const theirs = matchCase(name, patterns.map(globOf), paths, globCompilers(ignoreCase));
    const ours = matchCase(name, patterns, names, {
      [OURS]: (pattern) => compile(pattern, { delimiter: ".", ignoreCase }),
    });
    return { ...theirs, contenders: { ...ours.contenders, ...theirs.contenders } };
  });
  return ignoreCase
    ? { title: "Patterns of segments, ignoring case", target: 1.2, cases }
    : { title: "Patterns of segments", target: 2, cases };
}

/** The same as globs, and the ones that people write for files. */
export function globSuite(): Suite {
  const names = sample(realList("jdk-classes"), 4000);
  const paths = flat(
    names.map((name, i) => `${name.replaceAll(".", "/")}.${["java", "class", "html"][i % 3]}`),
  );
  const compilers = { [OURS]: (glob: string) => compile(glob, globstar), ...globCompilers(false) };
  const cases = Object.entries(GLOBS).map(([name, globs]) => matchCase(name, globs, paths, compilers));
  return { title: "Globs", target: 2, cases };
}

/** Globs with braces, groups and classes, as in the configuration of TypeScript, ESLint and Vitest. */
export function configGlobSuite(): Suite {
  const compilers: Record<string, Compiler> = {
    [OURS]: (glob) => compile(glob, globstar),
    picomatch: (glob) => picomatch(glob, { dot: true }),
    zeptomatch: (glob) => testOf(zeptomatch.compile(glob)),
  };
  const paths = repositoryPaths(4000);
  const cases = CONFIG_GLOBS.map((glob) => matchCase(glob, [glob], paths, compilers));
  return { title: "Globs from configuration files", target: 1.25, cases };
}

function globOf(pattern: string): string {
  return pattern.replaceAll("..", "/**/").replaceAll(".", "/");
}

function globCompilers(ignoreCase: boolean): Record<string, Compiler> {
  return {
    picomatch: (glob) => picomatch(glob, { dot: true, nocase: ignoreCase }),
    "wildcard-match": (glob) => wildcardMatch(glob, { flags: ignoreCase ? "i" : "" }),
  };
}
