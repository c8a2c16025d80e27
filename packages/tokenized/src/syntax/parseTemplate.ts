import { ParseError } from "@x/expression";

/** One segment of a template: literal text, and any name with the text that follows it. */
export type TemplateSegment = [before: string, name: string | undefined, after: string];

/** The segments of a template, and the name of its rest, which is then the last of them. */
export function parseTemplate(template: string, delimiter: string): [TemplateSegment[], string | undefined] {
  // The dots of a rest may also be the delimiter, so they are taken off first.
  const rest = /\{([^{}]*)\.\.\.\}$/.exec(template)?.[1];
  const texts = (rest ? `${template.slice(0, -4)}}` : template).split(delimiter);
  const used = new Set<string>();
  let offset = 0;

  const segments = texts.map((text, i): TemplateSegment => {
    const fail = (reason: string) => {
      throw new ParseError(reason, "invalid-template", template, offset);
    };
    const [, before = text, name, after = ""] = /^([^{}]*)\{([a-z_$][\w$-]*)\}([^{}]*)$/i.exec(text) ?? [];
    const around = before + after;
    if (!name) {
      if (/[{}]|^([+#>:]|\*\*?)([a-z_$][\w$]*)?$/i.test(text))
        fail("Write one {name} in a segment, or the last as {name...}");
    } else if (used.has(name)) fail("This name is already used");
    else if (around) {
      const isHost = template.substring(offset - 3, offset + before.length).includes("://");
      if (isHost || (rest && i === texts.length - 1) || /[?#*$]/.test(around))
        fail("A host, a rest or a name beside ?#*$ must be a whole segment");
    }
    used.add(name);
    offset += text.length + delimiter.length;
    return [before, name, after];
  });
  return [segments, rest];
}
