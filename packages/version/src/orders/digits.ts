/** A double holds any number of this many digits exactly. */
const EXACT_DIGITS = 15;

/** The exact value of a text of digits. */
export function numberOf(digits: string): number | bigint {
  return digits.length > EXACT_DIGITS ? BigInt(digits) : Number(digits);
}

/** Whether `text` has a digit at `at`. */
export function isDigit(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39;
}

/** Where the digits that start at `from` end. */
export function endOfDigits(text: string, from: number): number {
  let at = from;
  while (isDigit(text, at)) at++;
  return at;
}

/** `numberOf` for the digits in `from`…`to`, read in place for the fast paths; 0 if there are none. */
export function valueOfDigits(text: string, from: number, to: number): number | bigint {
  if (to - from > EXACT_DIGITS) return BigInt(text.slice(from, to));
  let value = 0;
  for (let at = from; at < to; at++) value = value * 10 + text.charCodeAt(at) - 0x30;
  return value;
}

/** The digits of the next number. */
export function plusOne(digits: string): string {
  const number = numberOf(digits);
  return String(typeof number === "number" ? number + 1 : number + 1n);
}
