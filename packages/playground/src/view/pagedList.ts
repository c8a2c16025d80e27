import { element } from "./dom.js";

const FIRST_PAGE = 20;

/** A list under a title with its count. It draws its first rows, or `shown` of them, and has a button for more. */
export function pagedList<Item>(
  className: string,
  title: string,
  items: readonly Item[],
  draw: (item: Item) => HTMLElement,
  shown = 0,
): HTMLElement {
  const list = element("ul", {}, items.length ? [] : [element("li", { className: "empty" }, ["None"])]);
  const more = element("button", { type: "button" });
  let drawn = 0;
  const drawMore = () => {
    const rows = items.slice(drawn, Math.max(FIRST_PAGE, shown, 5 * drawn)).map(draw);
    for (const row of rows) list.append(row);
    drawn += rows.length;
    more.textContent = `Show more (${items.length - drawn} left)`;
    more.hidden = drawn === items.length;
    return rows[0];
  };
  // The keyboard goes on from the first new row.
  more.onclick = () => drawMore().querySelector("button")?.focus();
  drawMore();
  return element("div", { className }, [element("h3", {}, [`${title} (${items.length})`]), list, more]);
}
