import { Expression } from "@x/expression";
import { Strings } from "@x/strings";

/** The specification that can explain an expression, whatever language `compile` reads its terms in. */
export function specify(
  expression: string,
  compile: (term: string) => (candidate: string) => boolean,
  options?: Expression.Options,
): Strings {
  const builder: Expression.Builder<Strings> = {
    create: (term) => Strings.where(compile(term), term),
    and: (left, right) => left.and(right),
    or: (left, right) => left.or(right),
    not: (value) => value.not(),
  };
  return Expression.parse(expression, builder, options);
}
