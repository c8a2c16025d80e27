import { excerpt, warn } from "../output/report.js";
import type { Syntax } from "../shared/Syntax.js";
import { whyInvalid } from "../shared/whyInvalid.js";

const QUOTE = 0x22;
/** How git prints a path with unusual characters. */
const QUOTED_BY_GIT = /^".*\\(?:[0-3][0-7]{2}|[abtnvfr"\\]).*"$/;

/** Returns a check for the names of one input. It warns of the first invalid name, and of the first that git has quoted. */
export function watchNames(syntax: Syntax): (names: string[], placeOf: (i: number) => string) => void {
  let { isValid } = syntax.language;
  let watchesQuotes = true;
  return (names, placeOf) => {
    const invalid = isValid ? names.findIndex((name) => !isValid?.(name)) : -1;
    if (invalid >= 0) {
      warn(
        `${placeOf(invalid)}${excerpt(names[invalid])} is ${whyInvalid(names[invalid], syntax)}; such names match nothing, even under !`,
      );
      isValid = undefined;
    }
    for (let i = 0; watchesQuotes && i < names.length; i++) {
      if (names[i] === "" || names[i].charCodeAt(0) !== QUOTE || !QUOTED_BY_GIT.test(names[i])) continue;
      warn(
        `${placeOf(i)}git seems to have quoted this name, so it is misread; run git with -c core.quotePath=false`,
      );
      watchesQuotes = false;
    }
  };
}
