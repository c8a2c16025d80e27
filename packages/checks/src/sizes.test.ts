import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { viteBundle } from "./viteBundle.js";
import { HERE, LIBRARIES, read } from "./workspace.js";

function bundle(contents) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  return buildSync({ stdin: { contents, resolveDir: HERE }, ...options }).outputFiles[0].text;
}

/** In gzipped bytes, by package and import. */
const budgets = JSON.parse(read("packages/checks/budgets.json"));

describe.each(LIBRARIES)("@x/%s", (name) => {
  test.each(Object.entries(budgets[name]))("%s is within %i bytes", (members, budget) => {
    expect(
      gzipSync(bundle(`export { ${members} } from "@x/${name}";`), { level: 9 }).length,
    ).toBeLessThanOrEqual(budget);
  });

  test("each of its own exports has a budget", async () => {
    const own = read(`packages/${name}/src/index.ts`).replace(/export \{[^}]*\} from "@x.*/g, "");
    const exported = Object.keys(await import(`@x/${name}`)).filter((each) =>
      new RegExp(`\\b${each}\\b`).test(own),
    );
    expect(Object.keys(budgets[name]).flatMap((members) => members.split(", "))).toEqual(
      expect.arrayContaining(exported),
    );
  });

  test("an unused import leaves nothing, in esbuild and in Vite", async () => {
    const program = `import { ${Object.keys(await import(`@x/${name}`))} } from "@x/${name}";`;
    expect([bundle(program), await viteBundle(HERE, program)]).toEqual(["", ""]);
  });
});

const OTHER_FUNCTIONS =
  /Specification|StringPattern\b|TextTrie|SegmentTrie|Capturer|searchText|parseGlob|readClass|validatorOf/;

test.each([
  ["strings", "compileSetting", "placeRuns", /ParseError|RuleList|TextTrie/],
  ["strings", "compileExpression", "placeRuns", OTHER_FUNCTIONS],
  ["tokenized", "compileExpression", "placeRuns", OTHER_FUNCTIONS],
  ["string-pattern", "compileExpression", "placeRuns", OTHER_FUNCTIONS],
  [
    "tokenized",
    "patternMap, mqtt",
    "parseFilter",
    /searchText|parseGlob|readClass|parseSubject|parseBindingKey|segmentMatcher/,
  ],
  ["tokenized", "lintRules, amqp", "searchText", /parseGroups|parseBraces|readClass|parseGitPattern/],
  [
    "tokenized",
    "compileList, gitignore",
    "readClass",
    /parseGroups|parseBraces|searchText|GitLab|segmentMatcher/,
  ],
  ["tokenized", "compileGitignore", "readClass", /parseSegments|parseRules|parseGroups|segmentMatcher/],
  ["tokenized", "compileGlob", "parseGroups", /parseSegments|SegmentTrie|markGlobOperators/],
  ["tokenized", "compileTemplate", "invalid-template", /placeRuns|splitPattern/],
  ["parameters", "overload, compileSignature", "parseSignature", /Specification/],
  [
    "version",
    "npm",
    "parseNpmRange",
    /mavenKey|debianKey|pep440Key|rpmKey|naturalKey|parseExpression|exampleIn|mergeAll/,
  ],
])("of @x/%s, %s brings only what it needs", async (name, members, needed, others) => {
  const code = await viteBundle(HERE, `import { ${members} } from "@x/${name}"; console.log(${members});`);
  expect(code).toContain(needed);
  expect(code).not.toMatch(others);
});
