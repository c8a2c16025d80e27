interface Language {
  parse(pattern: string): unknown;
  test(parsed: unknown): (text: string) => boolean;
}

interface Index {
  rules: Map<string, object>;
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
  const index = new RuleIndex({ ...language, test }, layout);
  for (const pattern of patterns) index.add(pattern, 0, layout.steps(language.parse(pattern)));
  // So that the index takes no rule on trust.
  for (const rule of index.rules.values()) Object.assign(rule, { isSure: false });
  return (text, wanted = "all") => {
    asked.clear();
    return { hits: index.find(text, wanted).map((hit) => hit.pattern), verified: asked.size };
  };
}
