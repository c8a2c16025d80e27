/** The verdicts on arrays within one outermost array, so that none is visited twice at one depth. */
export type Visits = Map<ValueMatcher, Map<unknown[], boolean>>;

interface Test {
  value(value: unknown, visits?: Visits): boolean;
  byClass?: boolean;
}

/** Judges live values. Where the class alone decides, each class is judged once. */
export class ValueMatcher {
  readonly #test: Test;
  /** By prototype, which keeps no class alive but the last. Functions have the second map, since `typeof` tells them apart. */
  readonly #verdicts: WeakMap<object, boolean>[] | undefined;
  /** The verdicts on the three primitives that calls mostly hold. */
  #string: boolean | undefined;
  #number: boolean | undefined;
  #boolean: boolean | undefined;
  /** One parameter mostly gets one class, and comparing is quicker than looking up. */
  #lastKey: object | undefined;
  #wasFunction = false;
  #lastVerdict = false;

  constructor(test: Test) {
    this.#test = test;
    this.#verdicts = test.byClass ? [new WeakMap(), new WeakMap()] : undefined;
  }

  fits(value: unknown): boolean {
    if (!this.#verdicts) return this.#test.value(value);
    if (typeof value === "string") return this.#string ?? this.#judgePrimitives(value);
    if (typeof value === "number") return this.#number ?? this.#judgePrimitives(value);
    if (typeof value === "boolean") return this.#boolean ?? this.#judgePrimitives(value);
    const isObject = typeof value === "function" || (typeof value === "object" && value !== null);
    // Other primitives share their prototype with their boxes, or have none, so they are kept under a stand-in.
    const key = isObject ? (Object.getPrototypeOf(value) ?? NO_PROTOTYPE) : STAND_INS[typeof value];
    const isFunction = typeof value === "function";
    if (key === this.#lastKey && isFunction === this.#wasFunction) return this.#lastVerdict;
    const verdicts = this.#verdicts[+isFunction];
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdict = this.#test.value(value);
      verdicts.set(key, verdict);
    }
    this.#lastKey = key;
    this.#wasFunction = isFunction;
    this.#lastVerdict = verdict;
    return verdict;
  }

  /** Whether every element fits, holes too. */
  fitsAll(array: unknown[], outer: Visits | undefined): boolean {
    const known = outer?.get(this)?.get(array);
    if (known !== undefined) return known;
    const visits = outer ?? (this.#verdicts ? undefined : new Map());
    let at = 0;
    // Nested arrays recurse, and skipping `fits` leaves room on the stack for the limit of depth.
    if (this.#verdicts) while (at < array.length && this.fits(array[at])) at++;
    else while (at < array.length && this.#test.value(array[at], visits)) at++;
    outer?.set(this, (outer.get(this) ?? new Map()).set(array, at === array.length));
    return at === array.length;
  }

  #judgePrimitives(value: unknown): boolean {
    [this.#string, this.#number, this.#boolean] = ["", 0, true].map((each) => this.#test.value(each));
    return this.fits(value);
  }
}

const NO_PROTOTYPE = {};
const STAND_INS: Record<string, object> = { object: {}, undefined: {}, bigint: {}, symbol: {} };
