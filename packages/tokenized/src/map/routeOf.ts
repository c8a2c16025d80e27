import { DELIMITER, STAR, type Steps, TOKENS } from "@x/strings/internal";

/** In a path: one whole token. Both codes lie below the steps and the index's own `TURN`. */
export const TOKEN = -8;
/** In a path, at the end of a run that is read backwards: a token must start here. */
export const EDGE = -9;

/** `steps` as the index is to follow them in a text whose tokens end in `joint`. */
export function routeOf(steps: Steps, joint: number): Steps {
  const route: number[] = [];
  /** Where the last run starts, if it starts with a token. */
  let edge = 0;
  steps.forEach((step, i) => {
    const code = step === DELIMITER ? joint : isToken(steps, i) ? TOKEN : step;
    if (code !== STAR && code !== TOKENS) route.push(code);
    else {
      // Two gaps in a row are one, of the later kind.
      if (route.at(-1) === TOKENS) route.pop();
      route.push(code);
      edge = code === TOKENS ? route.length : 0;
    }
  });
  if (edge && edge < route.length) route.splice(edge, 0, EDGE);
  return route;
}

/** Whether the route of `steps` says all that they do. Its other wildcards do not stop at the end of a token. */
export function isExact(steps: Steps, joint: number): boolean {
  return steps.every((step, i) => (step >= 0 ? step !== joint : isBoundary(step) || isToken(steps, i)));
}

function isToken(steps: Steps, i: number): boolean {
  return steps[i] === STAR && steps[i + 1] === DELIMITER && (!i || isBoundary(steps[i - 1]));
}

function isBoundary(step: number): boolean {
  return step === DELIMITER || step === TOKENS;
}
