import * as stringPattern from "@x/string-pattern";
import { patternLists } from "@x/string-pattern/internal";
import * as strings from "@x/strings";
import { type AnalysisSyntax, type ListLanguage, stringsLists } from "@x/strings/internal";
import * as tokenized from "@x/tokenized";
import { tokenizedAnalysis } from "@x/tokenized/internal";
import type { FileName, Format } from "./Format.js";

const { mqtt, amqp, nats, globstar } = tokenized;

/** The dialects whose lists are plain, by name. */
export const DIALECTS: Record<string, object> = { mqtt, amqp, nats, globstar };

/** What a user chooses about how rules are read. */
export interface SyntaxSettings {
  /** A key of `DIALECTS`. */
  dialect?: string | undefined;
  format?: Format | undefined;
  delimiter?: string | undefined;
  single?: string | undefined;
  digit?: string | undefined;
  ignoreCase?: boolean | undefined;
  escape?: string | undefined;
  ordered?: boolean | undefined;
  /** Takes each line of a plain list as it is written, even if it looks like a mistake. */
  verbatim?: boolean | undefined;
  /** Set if the names that a plain list matches are the ones to keep out. */
  isBlockList?: boolean | undefined;
  /** Set for a file whose tool reads some lines in another way than the dialect does. */
  whyUnlike?: FileName["whyUnlike"];
}

/** One of the three pattern packages, with the options to call it with. */
export interface Syntax {
  readonly settings: SyntaxSettings;
  /** The package's name without its scope, and the functions that all three have. */
  readonly name: "strings" | "tokenized" | "string-pattern";
  readonly library: Omit<typeof stringPattern, "StringPattern">;
  readonly options: strings.StringsOptions;
  /** The options for the functions on lists. */
  readonly listOptions: strings.StringsOptions & strings.ListOptions;
  readonly lists: AnalysisSyntax;
  readonly language: ListLanguage;
  /** Set if the dialect reads whole files. */
  readonly format: Format | undefined;
  /** Whether names are the paths of files. */
  readonly hasPaths: boolean;
  readonly isOrdered: boolean;
}

/** The syntax that `settings` choose. Throws the library's error if they are invalid. */
export function syntaxOf(settings: SyntaxSettings): Syntax {
  const { dialect, format, delimiter, single, digit, ignoreCase, escape: escapeChar, ordered } = settings;
  const create = (name: Syntax["name"], library: object, lists: AnalysisSyntax, own: object): Syntax => {
    const options = { ...own, ignoreCase, escape: escapeChar };
    const language = lists.languageOf(options, {});
    return {
      settings,
      name,
      // Each package gets the options of its own kind, which one type cannot express.
      library: library as Syntax["library"],
      options,
      listOptions: { ...options, ordered: ordered || undefined },
      lists,
      language,
      format,
      hasPaths: !!format || dialect === "globstar",
      isOrdered: !!(ordered || language.format),
    };
  };
  const preset = format?.dialect ?? (dialect === undefined ? undefined : DIALECTS[dialect]);
  if (preset || delimiter !== undefined)
    return create("tokenized", tokenized, tokenizedAnalysis, preset ?? { delimiter });
  if (single === undefined && digit === undefined) return create("strings", strings, stringsLists, {});
  return create("string-pattern", stringPattern, patternLists, {
    singleCharWildcard: single,
    digitWildcard: digit,
  });
}
