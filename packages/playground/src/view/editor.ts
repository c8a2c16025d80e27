import type { DeadLine } from "@x/cli/internal";
import type { Side } from "../review/review.js";
import { byId, element } from "./dom.js";

/** Draws line numbers over a list, and strikes out its dead lines. Only the lines in view are drawn. */
export function markLines(side: Side, dead: DeadLine[]): void {
  const field = byId<HTMLTextAreaElement>(side);
  const texts = field.value.split("\n");
  const byLine = new Map(dead.map((each) => [each.rule.line, each]));
  field.onscroll = () => {
    const height = lineHeightOf(field);
    const first = Math.floor(field.scrollTop / height);
    const marks = texts
      .slice(first, first + Math.ceil(Math.max(field.clientHeight, innerHeight) / height) + 1)
      .flatMap((text, i) => {
        const line = first + i + 1;
        const top = `${(line - 1) * height - field.scrollTop}px`;
        const number = element("div", { className: "number" }, [String(line)]);
        number.style.top = top;
        const finding = byLine.get(line);
        if (!finding) return number;
        const reason = finding.by ? `${finding.kind} by line ${finding.by.line}` : finding.kind;
        const mark = element("div", { className: "dead" }, [
          element("s", {}, [text]),
          element("small", {}, [reason]),
        ]);
        Object.assign(mark.style, { top, left: `${-field.scrollLeft}px` });
        return [mark, number];
      });
    byId(`${side}-marks`).replaceChildren(...marks);
  };
  field.dispatchEvent(new Event("scroll"));
}

/** Selects a line of a list, and brings it into view. */
export function goToLine(side: Side, line: number): void {
  const field = byId<HTMLTextAreaElement>(side);
  const texts = field.value.split("\n", line);
  const end = texts.join("\n").length;
  field.setSelectionRange(end - texts[line - 1].length, end);
  field.focus({ preventScroll: true });
  field.scrollTo(0, (line - 0.5) * lineHeightOf(field) - field.clientHeight / 2);
  field.scrollIntoView({ block: "nearest" });
}

function lineHeightOf(field: HTMLElement): number {
  return Number.parseFloat(getComputedStyle(field).lineHeight);
}
