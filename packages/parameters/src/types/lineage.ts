import { aliasOf, kindOf, type Type } from "./Type.js";

/** Whether `type` or one of its supertypes passes `test`. Diamonds and cycles are followed once. */
export function someSupertype(type: Type, test: (type: Type) => boolean): boolean {
  const queue = [type];
  const followed = new Set<string>();
  for (const each of queue) {
    if (test(each)) return true;
    if (typeof each === "function") {
      if (aliasOf(each) !== "object" && kindOf(each) === "class" && classesOf(each.prototype).some(test))
        return true;
    } else if (each.supertypes?.length && !followed.has(each.name)) {
      followed.add(each.name);
      for (const supertype of each.supertypes) queue.push(supertype);
    }
  }
  return false;
}

/** The class of a live value, and then its superclasses. A value's own `constructor` property is never asked. */
export function classesOf(value: unknown): Type[] {
  if (value === null || value === undefined) return [{ name: `${value}`, kind: "void" }];
  const classes: Type[] = [];
  for (
    let prototype = Object.getPrototypeOf(value);
    prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const owner = prototype.constructor;
    if (typeof owner === "function" && owner.prototype === prototype) classes.push(owner);
  }
  if (typeof value !== "object" && typeof value !== "function") return [classes[0]];
  if (!classes.length || aliasOf(classes[classes.length - 1]) !== "object") classes.push(Object);
  return classes;
}

/** The class of a live value. */
export function classOf(value: unknown): Type {
  return classesOf(value)[0];
}
