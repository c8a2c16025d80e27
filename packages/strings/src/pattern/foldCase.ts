import { caseOf } from "./caseOf.js";

/** `caseOf` as a number below 2 ** 30. Several units, as "SS" for "ß", make one that lies above every unit. */
export function foldCase(code: number): number {
  const name = caseOf(code);
  let fold = name ? 0 : code;
  for (let i = 0; i < name.length; i++) fold = (fold * 20011 + name.charCodeAt(i)) % 2 ** 30;
  return fold;
}
