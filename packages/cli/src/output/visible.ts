const SHORT_FORMS: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Spells out the characters that would steer a terminal, or reorder what it shows. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu,
    (control) => SHORT_FORMS[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The same, but tabs stay. */
export function visibleColumns(text: string): string {
  return text.split("\t").map(visible).join("\t");
}
