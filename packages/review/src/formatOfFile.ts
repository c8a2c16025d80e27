import type { FileName, Format } from "./rules/Format.js";
import { FORMATS } from "./tools/index.js";

/** What the name of a file says: a format, that it must not be read as a plain list, or nothing. */
export type NamedFormat = { format: Format; fileName: FileName } | { whyRefused: string } | undefined;

/** The format that a whole path, with `/`, stands for. */
export function formatOfFile(path: string): NamedFormat {
  if (/(\/\.gitattributes|\.json)$/i.test(path))
    return {
      whyRefused: "this is no list of rules; give one pattern on each line, or choose a syntax with a flag",
    };

  const named = Object.values(FORMATS).flatMap((format) =>
    format.fileNames.flatMap((fileName) => (fileName.form.test(path) ? { format, fileName } : [])),
  );
  const strong = named.find(({ fileName }) => !fileName.isWeak);
  if (strong?.fileName.whyRefused) return { whyRefused: strong.fileName.whyRefused };
  if (!strong && /\/\.[^/]*ignore$/i.test(path))
    return {
      whyRefused:
        "its tool may read it in its own way; choose a syntax with --dialect, or read it as a plain list with --verbatim",
    };
  return strong ?? named[0];
}
