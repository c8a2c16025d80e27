import ts from "typescript";

/** The fenced blocks of one language in a Markdown text. */
export function blocksOf(markdown: string, language: string): string[] {
  return Array.from(
    markdown.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms")),
    (match) => match[1],
  );
}

/**
 * An example as JavaScript that checks itself. A comment behind a call shows its value, as in `f(); // [1]`,
 * or its error, as in `f(); // throws RangeError`. A `ParseError` is shown by its code.
 */
export function withChecks(example: string): string {
  const file = ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const [comment] = ts.getTrailingCommentRanges(example, statement.end) ?? [];
    if (!comment || !ts.isExpressionStatement(statement)) return statement.getText();
    const call = statement.expression.getText();
    const shown = example.slice(comment.pos + 2, comment.end).trim();
    const [, error] = /^throws (\S+)$/.exec(shown) ?? [];
    return error
      ? `assert.throws(() => ${call}, (error) => (error.code ?? error.name) === "${error}");`
      : `assert.deepEqual(${call}, ${shown});`;
  });
  const program = ['import assert from "node:assert/strict";', ...statements].join("\n");
  return ts.transpile(program, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
}
