import { expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";

const utf8 = (text) => Buffer.from(text);
const le = (text) => Buffer.from(text, "utf16le");
const be = (text) => le(text).swap16();
const input = "s3:DeleteBucket\n";

test.each([le("!*:Delete*\r\n"), le("\ufeff!*:Delete*\r\n")])(
  "UTF-16 that is appended to UTF-8 is an error as rules, and as names (%#)",
  async (added) => {
    const files = { file: Buffer.concat([utf8("s3:*\n"), added]) };
    const err = expect.stringMatching(/^xmatch: file:2: a NUL.*\n$/);
    expect(await xmatch("filter -f file", { files, input })).toEqual({ out: "", err, code: 2 });
    expect(await xmatch("filter s3:* file", { files })).toEqual({ out: "s3:*\n", err, code: 2 });
  },
);

test("a rule file in UTF-16 that stops inside a character is an error", async () => {
  const files = { file: Buffer.concat([le("\ufeffs3:*\r\n"), utf8("!*:Delete*\n")]) };
  expect(await xmatch("filter -f file", { files, input })).toEqual({
    out: "",
    err: expect.stringContaining("not valid UTF-8 or UTF-16"),
    code: 2,
  });
});

test.each([le, be])("UTF-16 whose bytes could be ASCII is read as UTF-16 (%#)", async (encode) => {
  const setting = { files: { rules: encode("\ufeffa\r\n整数数据") }, input: "整数数据\n" };
  expect(await xmatch("filter -f rules", setting)).toEqual({ out: "整数数据\n", err: "", code: 0 });
});

test.each([le, be])("Chinese and Gurmukhi are read from UTF-16 (%#)", async (encode) => {
  const names = "你好\n上海市\n中华人民共和国\nਪੰਜਾਬ\n你好";
  expect(await xmatch("filter *", { input: encode(`\ufeff${names}`) })).toEqual({
    out: `${names}\n`,
    err: "",
    code: 0,
  });
});

test.each([le, be])("a stored file of many Chinese rules in UTF-16 keeps opening (%#)", async (encode) => {
  const letter = (i) => String.fromCharCode(0x4e00 + ((i * 7919) % 0x5000));
  const rules = Array.from({ length: 20_000 }, (_, i) =>
    [0, 1, 2]
      .map((k) => letter(i * (k + 1) + k))
      .join("")
      .slice(i % 2),
  );
  const setting = { files: { rules: encode(`\ufeff${rules.join("\r\n")}\r\n`) }, input: rules[7] };
  expect(await xmatch("filter -c -f rules", setting)).toEqual({ out: "1\n", err: "", code: 0 });
});

test.each([utf8, le])("files that were joined may each have a mark (%#)", async (encode) => {
  expect(await xmatch("filter b", { input: encode("\ufeffa\n\ufeffb\n") })).toEqual({
    out: "b\n",
    err: "",
    code: 0,
  });
  expect((await xmatch("filter b", { input: encode("\ufeffa\ufeffb\n") })).err).toContain(
    "joined without a line break",
  );
});
