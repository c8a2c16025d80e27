import { flat, realList, sample } from "./lists.js";

const FOLDERS = [
  "src",
  "src",
  "src/components",
  "src/utils",
  "lib",
  "test",
  "src/__tests__",
  "docs",
  "dist",
  "node_modules/dep/lib",
];
const ENDINGS =
  ".ts .ts .tsx .js .js .mjs .test.ts .spec.js .d.ts .json .md .css .scss .png .svg .yml .log".split(" ");

/** The paths of a made-up monorepo with 60 packages. The file names are those of the JDK's classes. */
export function repositoryPaths(count: number): string[] {
  const paths = sample(realList("jdk-classes"), count).map((name, i) => {
    const [folder, file] = name.split(".").slice(-2);
    const root = i % 3 ? `packages/pkg${i % 59}/` : "";
    return `${root}${FOLDERS[i % FOLDERS.length]}/${i % 7 < 3 ? `${folder}/` : ""}${file}${ENDINGS[i % ENDINGS.length]}`;
  });
  return flat(paths);
}

/** A `.gitignore` for that repository, with lines of its own for `packages` of the packages. */
export function gitignoreLines(packages: number): string[] {
  const common = `# Dependencies and builds
node_modules/
/dist
coverage/
*.tsbuildinfo
[Dd]ebug/

# Logs
*.log
!keep.log
npm-debug.log*
report.[0-9]*.json

# Editors
.vscode/*
!.vscode/settings.json
.DS_Store
*.sw?
.env.*
!.env.example`;
  const own = Array.from({ length: packages }, (_, i) => [
    `/packages/pkg${i}/dist/`,
    `packages/pkg${i}/docs/**/*.png`,
    `*.tmp${i}`,
  ]);
  return [...common.split("\n"), ...own.flat()];
}

/** A CODEOWNERS file for that repository, with lines of its own for `packages` of the packages. */
export function codeownersLines(packages: number): string[] {
  const own = Array.from({ length: packages }, (_, i) => [
    `/packages/pkg${i}/ @org/team${i % 9}`,
    `/packages/pkg${i}/test/ @org/quality`,
    `/packages/pkg${i}/src/**/*.scss @org/design`,
  ]);
  return ["* @org/core", "/src/components/ @org/web", ...own.flat(), "docs/ @org/writers", "*.yml @org/ops"];
}
