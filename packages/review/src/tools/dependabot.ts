import { ParseError } from "@x/expression";
import { compileGlob } from "@x/tokenized";
import { type Finding, placeOf, skipped } from "../findings/Finding.js";
import type { Paths } from "../repository/Paths.js";
import type { Source } from "../repository/Repository.js";
import { joined, type Reading, type Tool } from "../repository/Tool.js";
import type { RuleLine } from "../rules/RuleFile.js";

const FILE = /^\.github\/dependabot\.ya?ml$/;

/** For some ecosystems: what their folder must hold, as a path from it, and in words. Any other only needs the folder. */
const MANIFESTS: [ecosystems: string[], form: RegExp, words: string][] = [
  [["npm", "bun"], /^package\.json$/, "package.json"],
  [["cargo"], /^Cargo\.toml$/, "Cargo.toml"],
  [["gomod"], /^go\.(mod|work)$/, "go.mod"],
  [["composer"], /^composer\.json$/, "composer.json"],
  [["maven"], /^pom\.xml$/, "pom.xml"],
  [["gradle"], /^(build|settings)\.gradle(\.kts)?$/, "build.gradle or settings.gradle"],
  [["bundler"], /^(Gemfile|gems\.rb|[^/]*\.gemspec)$/, "Gemfile or gemspec"],
  [["terraform"], /^[^/]*\.(tf|hcl)$/, "Terraform file"],
  [["docker"], /^[^/]*(\.ya?ml|(docker|container)file[^/]*)$/i, "Dockerfile or YAML file"],
  [
    ["pip", "uv"],
    /^(pyproject\.toml|setup\.(py|cfg)|Pipfile|uv\.lock|.*\.(txt|in))$/,
    "pyproject.toml or requirements file",
  ],
];

/** Dependabot, which looks for manifests in the folders that it is given. */
export const dependabot: Tool = {
  name: "dependabot",
  read: (repository) => joined(repository.sources(FILE).map((source) => readFile(source, repository.paths))),
};

function readFile(source: Source, paths: Paths): Reading {
  const { file, yaml } = source;
  const fault = source.yamlFinding("Dependabot cannot read this file");
  if (fault) return { findings: [fault] };

  const updates = yaml.itemsOf(yaml.pairOf(yaml.root, "updates")?.value);
  // The folders of another branch are not known here.
  const lists = updates
    .filter((update) => !yaml.pairOf(update, "target-branch"))
    .map((update) => {
      const ecosystem = yaml.textOf(yaml.pairOf(update, "package-ecosystem")?.value) ?? "";
      const rules = yaml
        .pairsOf(update)
        .filter(({ key }) => key === "directory" || key === "directories")
        .flatMap(({ value }) => yaml.entriesOf(value))
        .flatMap(({ line, text, fault: isNoText }): RuleLine | [] =>
          isNoText ? [] : { line, pattern: text, result: "" },
        );
      return {
        file,
        folder: "",
        question: ecosystem,
        rules,
        check: () => rules.flatMap((rule) => checkFolder(file, rule, ecosystem, paths)),
      };
    });
  return { lists };
}

function checkFolder(file: string, rule: RuleLine, ecosystem: string, paths: Paths): Finding | [] {
  const path = rule.pattern
    .split("/")
    .filter((name) => name && name !== ".")
    .join("/");
  const folder = path && `${path}/`;
  const unmatched = (cause: string, advice: string): Finding => ({
    ...placeOf(file, rule),
    kind: "unmatched",
    cause,
    consequence: `Dependabot makes no ${ecosystem} updates there`,
    advice,
  });

  const names = paths.children.get(folder);
  if (names) {
    const [, form, words] = MANIFESTS.find(([ecosystems]) => ecosystems.includes(ecosystem)) ?? [];
    const holds = (name: string) =>
      form?.test(name) ||
      [...(paths.children.get(`${folder}${name}/`) ?? [])].some((inner) => form?.test(`${name}/${inner}`));
    return !form || [...names].some(holds)
      ? []
      : unmatched(`has no ${words}`, "name the folder that has one");
  }
  if ([...paths.submodules].some((submodule) => folder.startsWith(`${submodule}/`))) return [];
  if (paths.has(path)) return unmatched("is a file", "name its folder");
  if (!/[*?[{]/.test(path)) return unmatched("does not exist", "correct the path");
  try {
    const matches = compileGlob(path, { escape: "\\", windows: false });
    const isFound = path === "**" || [...paths.children.keys()].some((each) => matches(each.slice(0, -1)));
    return isFound ? [] : unmatched("matches no folder", "correct the path");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return skipped(file, error.message, rule);
  }
}
