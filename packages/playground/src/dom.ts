/** The element of the page with this id. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** A new element. Strings become text nodes, so nothing that a user typed is ever read as markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  children: (Node | string)[] = [],
): HTMLElementTagNameMap[Name] {
  const node = Object.assign(document.createElement(name), properties);
  for (const child of children) node.append(child);
  return node;
}

/** A sign and a word for a result, so that colour never tells it alone. */
export function markOf(matches: boolean): HTMLElement {
  const properties = {
    className: `mark ${matches ? "yes" : "no"}`,
    role: "img",
    ariaLabel: matches ? "matches" : "does not match",
  };
  return element("span", properties, [matches ? "✓" : "✗"]);
}
