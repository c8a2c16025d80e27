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

/** A symbol and a word for a result, so that colour never tells it alone. */
export function markOf(matches: boolean): HTMLElement {
  const properties = {
    className: `mark ${matches ? "yes" : "no"}`,
    role: "img",
    ariaLabel: matches ? "matches" : "does not match",
  };
  return element("span", properties, [matches ? "✓" : "✗"]);
}

/** A user's text, in which white space at either end can be seen. */
export function textOf(text: string, className = "text"): HTMLElement {
  const start = text.length - text.trimStart().length;
  const end = Math.max(text.trimEnd().length, start);
  const spaces = (blank: string) => (blank ? [element("span", { className: "space" }, [blank])] : []);
  const middle = text.slice(start, end);
  return element("bdi", { className }, [
    ...spaces(text.slice(0, start)),
    ...(middle ? [middle] : []),
    ...spaces(text.slice(end)),
  ]);
}

/** The field of the form with this name. */
export function fieldOf(name: string): HTMLInputElement {
  return byId<HTMLFormElement>("form").elements.namedItem(name) as HTMLInputElement;
}

/** Whether any of an element can be seen without scrolling. */
export function isInView(node: Element): boolean {
  const { top, bottom } = node.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
