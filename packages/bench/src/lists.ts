import { readFileSync } from "node:fs";

/** The lines of a list in `data/`. */
export function realList(name: string): string[] {
  return readFileSync(new URL(`../../../data/${name}.txt`, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
}

/** `count` items of `list` in a mixed order that is the same in every process. */
export function sample<T>(list: readonly T[], count = list.length): T[] {
  // The prime is larger than any list, so no item comes twice.
  return Array.from({ length: count }, (_, i) => list[(i * 1_000_003) % list.length]);
}

/** A copy whose strings are cut from one text, like the lines of a file, and not glued from pieces. */
export function flat(texts: string[]): string[] {
  return texts.join("\n").split("\n");
}

/** Made-up host names, as a block list has them. */
export function hostNames(count: number): string[] {
  return flat(Array.from({ length: count }, (_, i) => `ads${i}.net${i % 997}.test`));
}
