/** The items of an iterable object; `undefined` for anything else. An array is not copied. */
export function listOf(candidate: unknown): unknown[] | undefined {
  if (Array.isArray(candidate)) return candidate;
  const isList = candidate && typeof candidate === "object" && Symbol.iterator in candidate;
  return isList ? [...(candidate as Iterable<unknown>)] : undefined;
}
