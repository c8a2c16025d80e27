/** What a builder has taken so far, last first. Adding a part shares the rest, so the builder stays as it was. */
export type Chain<Part> = { readonly part: Part; readonly before: Chain<Part> } | undefined;

/** The parts of `chain`, in order. */
export function partsOf<Part>(chain: Chain<Part>): Part[] {
  const parts: Part[] = [];
  for (let link = chain; link; link = link.before) parts.push(link.part);
  return parts.reverse();
}
