import { ParseError } from "@x/expression";
import { spelled } from "../syntax/spelled.js";
import { replacing } from "./globError.js";

/** One thing that a glob may mean. */
interface Reading {
  /** The whole glob, written so that it means that. */
  readonly glob: string;
  /** The form to write, for a message in which the glob cannot be spelled out. */
  readonly form: string;
  readonly purpose: string;
}

/** A glob that tools read in different ways. It has no `fix`, since the author must choose. */
export interface AmbiguousGlob extends ParseError {
  /** The glob and the offset in it are kept, since a list or an expression makes the error one about its own text. */
  readonly ambiguity: { cause: string; glob: string; offset: number; readings: readonly Reading[] };
}

/** The error for such a glob. Its message spells out each reading that `isValid`. */
export function ambiguousGlob(
  code: string,
  ambiguity: AmbiguousGlob["ambiguity"],
  isValid?: (glob: string) => boolean,
): AmbiguousGlob {
  const { cause, glob, offset, readings } = ambiguity;
  const offers = readings.map(
    (each) => `${(isValid?.(each.glob) && spelled(each.glob)) || each.form} ${each.purpose}`,
  );
  const error = new ParseError(`${cause}; write ${offers.join(", or ")}`, code, glob, offset);
  return Object.defineProperty(error, "ambiguity", { value: ambiguity }) as AmbiguousGlob;
}

/** The whole source of `error` for each reading of its glob. There are none unless it is an `AmbiguousGlob`. */
export function readingsOf(error: ParseError): { source: string; purpose: string }[] {
  const { glob = "", offset = 0, readings = [] } = (error as Partial<AmbiguousGlob>).ambiguity ?? {};
  const start = error.offset - offset;
  return readings.map((each) => ({
    source: replacing(error.source, start, start + glob.length, each.glob),
    purpose: each.purpose,
  }));
}
