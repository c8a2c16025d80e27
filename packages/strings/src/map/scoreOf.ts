import { ANY, DELIMITER, DIGIT, STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** How specific a pattern is. Of two scores, the first number that differs decides, and the higher wins. */
export function scoreOf(steps: Steps): number[] {
  const count = (...kinds: number[]) => steps.filter((step) => kinds.includes(step)).length;
  const literals = steps.filter((step) => step >= 0).length;
  return [literals, count(DELIMITER, ANY, DIGIT), -count(TOKENS), -count(STAR), count(DIGIT)];
}

/** Whether `score` is higher than `other`. */
export function beats(score: number[], other: number[]): boolean {
  return score.reduce((lead, each, i) => lead || each - other[i], 0) > 0;
}
