import type { RuleExample } from "@x/strings";
import type { Dead, Line, Review, Side } from "../review/review.js";
import { byId, element, textOf } from "./dom.js";
import { showCode } from "./showCode.js";

/** Longer lists are counted, and drawn only this far. */
const MAX_ROWS = 500;

const RELATIONS: Record<Review["relation"], string> = {
  equal: "the same names pass",
  subset: "more names pass, and none is lost",
  superset: "fewer names pass, and none is new",
  overlap: "some names are new, and some are lost",
  disjoint: "no name passes both",
};

/** Shows a review. Without one, clears it and shows `status`. */
export function showReview(review: Review | undefined, status = ""): void {
  byId("relation").textContent = review ? RELATIONS[review.relation] : status;
  const changed = ({ example, line, rule }: Line & RuleExample) => [
    textOf(example, "example"),
    element("small", {}, [` by line ${line}, `, textOf(rule, "")]),
  ];
  const dead = (["after", "before"] as const).flatMap(
    (side) => review?.dead[side].map((each) => ({ ...each, side })) ?? [],
  );
  const explained = ({ rule, side, line, reason }: Dead & { side: Side }) => [
    textOf(rule, ""),
    element("small", {}, [` ${side}, line ${line}: ${reason}`]),
  ];
  byId("changes").replaceChildren(
    ...(review
      ? [
          listOf("widened", "Widened: now passes", review.widened, changed),
          listOf("narrowed", "Narrowed: no longer passes", review.narrowed, changed),
          listOf("dead", "Dead rules", dead, explained),
        ]
      : []),
  );
  for (const side of ["before", "after"] as const) markInPlace(side, review?.dead[side] ?? []);
  showCode(review?.code);
}

function listOf<Item>(
  id: string,
  title: string,
  items: Item[],
  partsOf: (item: Item) => Node[],
): HTMLElement {
  const rows = items.slice(0, MAX_ROWS).map((item) => element("li", {}, partsOf(item)));
  const rest = items.length ? items.length > MAX_ROWS && `and ${items.length - MAX_ROWS} more` : "None";
  if (rest) rows.push(element("li", { className: "empty" }, [rest]));
  return element("div", { id }, [element("h3", {}, [`${title} (${items.length})`]), element("ul", {}, rows)]);
}

/** Strikes out the dead rules over the lines of a list that are in view. */
function markInPlace(side: Side, dead: Dead[]): void {
  const field = byId<HTMLTextAreaElement>(side);
  const texts = dead.length ? field.value.split("\n") : [];
  field.onscroll = () => {
    const height = Number.parseFloat(getComputedStyle(field).lineHeight);
    const marks = dead.flatMap(({ line, reason }) => {
      const top = (line - 1) * height - field.scrollTop;
      if (top < -height || top > innerHeight) return [];
      const mark = element("div", { className: "dead" }, [
        element("s", {}, [texts[line - 1]]),
        element("small", {}, [reason]),
      ]);
      Object.assign(mark.style, { top: `${top}px`, left: `${-field.scrollLeft}px` });
      return mark;
    });
    byId(`${side}-marks`).replaceChildren(...marks);
  };
  field.dispatchEvent(new Event("scroll"));
}
