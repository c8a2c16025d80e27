interface Language {
  parse(pattern: string): unknown;
  test(parsed: unknown): (text: string) => boolean;
}

interface Index {
  add(pattern: string, value: unknown, steps: unknown): void;
  find(text: string, wanted: string): { pattern: string }[];
}

/** A look-up in an index of `patterns`, which also says how many rules the tree offered. */
export function countVerified<Layout extends { steps(parsed: unknown): unknown }>(
  RuleIndex: new (language: Language, layout: Layout) => Index,
  language: Language,
  layout: Layout,
  patterns: string[],
): (text: string, wanted?: string) => { hits: string[]; verified: number } {
  const asked = new Set<unknown>();
  const test = (parsed: unknown) => {
    const fits = language.test(parsed);
    return (text: string) => !!asked.add(fits) && fits(text);
  };
  // In a language with `admits`, the index takes no rule on trust.
  const index = new RuleIndex({ admits: () => true, ...language, test } as Language, layout);
  for (const pattern of patterns) index.add(pattern, 0, layout.steps(language.parse(pattern)));
  return (text, wanted = "all") => {
    asked.clear();
    return { hits: index.find(text, wanted).map((hit) => hit.pattern), verified: asked.size };
  };
}
