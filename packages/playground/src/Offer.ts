import type { State } from "./state/State.js";

/** A button that changes some fields. */
export interface Offer {
  readonly label: string;
  /** Text of the user's that follows the label, if it is short. */
  readonly text?: string | undefined;
  readonly edit: Partial<State>;
}

/** Something to point out, with what to do about it. */
export interface Tip {
  readonly message: string;
  readonly offers: readonly Offer[];
}
