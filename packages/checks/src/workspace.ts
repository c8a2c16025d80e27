import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the workspace. */
export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** A folder from which every library can be imported by its name. */
export const HERE: string = join(ROOT, "packages/checks");

/** The folders of the six libraries. */
export const LIBRARIES: string[] = [
  "expression",
  "strings",
  "tokenized",
  "parameters",
  "string-pattern",
  "version",
];

/** The text of a file, by its path from the top of the workspace. */
export function read(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

/** The paths of the files under `folder` that fit `form`, sorted. */
export function filesIn(folder: string, form: RegExp): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return names
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => form.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();
}

/** The texts of a package's source files, without its tests. */
export function sourcesOf(name: string): string[] {
  return filesIn(`packages/${name}/src`, /(?<!\.test.*)\.ts$/).map(read);
}

/** The folders of the siblings that a package declares. */
export function siblingsOf(name: string): string[] {
  const { dependencies = {} } = JSON.parse(read(`packages/${name}/package.json`));
  return Object.keys(dependencies).flatMap((each) =>
    each.startsWith("@x/") ? each.slice("@x/".length) : [],
  );
}
