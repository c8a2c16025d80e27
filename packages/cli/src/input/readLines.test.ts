import { describe, expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";
import { splitLines } from "./splitLines.js";
import { toUtf8 } from "./toUtf8.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le");
const FORMS = {
  LF: (text) => text,
  CRLF: crlf,
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last newline": (text) => text.slice(0, -1),
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
};

describe.each(Object.entries(FORMS))("%s", (form, save) => {
  test("names and rules", async () => {
    const setting = { files: { rules: save("é*\n\n*🦊\n") }, input: save("été\n\nb\n🦊\n") };
    expect(await xmatch("filter -n --why -f rules", setting)).toEqual({
      out: "1:été\t1:é*\n4:🦊\t3:*🦊\n",
      err: "",
      code: 0,
    });
  });

  test.each([
    [".gitignore", "# é\n\né*\n", "été\t3:é*\n"],
    ["CODEOWNERS", "# é\n\né* @a\n", "été\t3:é* @a\n"],
  ])("%s", async (name, text, out) => {
    const setting = { files: { [name]: save(text) }, input: "été\nb\n" };
    const result = await xmatch(`filter --why -f ${name}`, setting);
    // The file's own tool does not read these forms as they are meant, so they are named and not repaired.
    const cause =
      form === "CR" ? "a CR does not end a line" : name === ".gitignore" && /UTF-16/.exec(form)?.[0];
    if (cause) expect(result).toMatchObject({ out: "", err: expect.stringContaining(cause) });
    else expect(result).toEqual({ out, err: "", code: 0 });
  });

  test("versions", async () => {
    expect(await xmatch("versions tags", { files: { tags: save("2\n\n1\n") } })).toEqual({
      out: "1\n2\n",
      err: "",
      code: 0,
    });
  });

  test("arriving byte by byte", async () => {
    const bytes = [...Buffer.from(save("é\n\n🦊\n"))].map((byte) => Buffer.of(byte));
    const lines = [];
    for await (const batch of splitLines(toUtf8(bytes))) lines.push(...batch.lines);
    expect(lines).toEqual(["é", "", "🦊"]);
  });
});

test("bad bytes match U+FFFD and are printed as they came, with one warning", async () => {
  const files = { names: Buffer.from("ok\ncaf\xe9\n\xff\n", "latin1") };
  const { out, err, code } = await xmatch("filter *\ufffd names", { files, encoding: "latin1" });
  expect([out, code]).toEqual(["caf\xe9\n\xff\n", 0]);
  expect(err).toMatch(/^xmatch: names:2: not valid UTF-8.*\n$/);
});

test.each([
  ["UTF-32", Buffer.from("fffe000061000000", "hex")],
  ["UTF-16 without a byte-order mark", Buffer.from("names\n", "utf16le")],
])("%s is an error among names, and as rules", async (_, file) => {
  const err = expect.stringMatching(/^xmatch: file:1: a NUL; .*as UTF-8\n$/);
  expect(await xmatch("filter names file", { files: { file } })).toEqual({ out: "", err, code: 2 });
  expect(await xmatch("filter -f file", { files: { file } })).toEqual({ out: "", err, code: 2 });
});

test("a line may have 64 MiB", async () => {
  const run = (length) => xmatch("filter -c a* long", { files: { long: Buffer.alloc(length, "a") } });
  expect((await run(2 ** 26)).out).toBe("1\n");
  expect(await run(2 ** 26 + 1)).toEqual({
    out: "",
    err: "xmatch: long: line 1 is longer than the limit of 64 MiB\n",
    code: 2,
  });
});
