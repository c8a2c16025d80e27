/** A number with its noun, as in "1 file" and "2,000 files". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Items as in "a, b and c". */
export function listOf(items: readonly string[], conjunction = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : items[0];
}

/** The first few of `items`, and how many more there are. */
export function someOf(items: readonly string[]): string {
  return listOf(items.length > 3 ? [...items.slice(0, 2), `${items.length - 2} more`] : items);
}
