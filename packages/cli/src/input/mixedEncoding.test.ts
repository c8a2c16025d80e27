import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const utf8 = (text) => Buffer.from(text);
const le = (text) => Buffer.from(text, "utf16le");
const be = (text) => le(text).swap16();
const input = "s3:DeleteBucket\n";

const MIXED = [
  [utf8("s3:*\n"), le("!*:Delete*\r\n")],
  [utf8("s3:*\r\n"), le("\ufeff!*:Delete*\r\n")],
  [le("\ufeffs3:*\r\n"), utf8("!*:Delete*\n")],
  [le("\ufeffs3:*\r\n"), utf8("!*:Delete*\r\n")],
  [le("\ufeffs3:*\r\n"), utf8("!*:Delete*")],
  [le("\ufeffs3:*\r\n"), utf8("\ufeff!*:Delete*\n")],
  [le("\ufeffs3:*\r\n"), utf8("!*:Delete*\r\n"), le("iam:*\r\n")],
  [be("\ufeffs3:*\r\n"), utf8("!*:Delete*\r\n")],
  [le("\ufeffs3:*\r\n"), be("\ufeff!*:Delete*\r\n")],
].map((parts) => Buffer.concat(parts));

test.each(MIXED.map((file) => [file]))(
  "a file of two encodings is an error as rules, and gets a warning as names (%#)",
  (file) => {
    const reason = expect.stringMatching(/^xmatch: file:2: .*UTF-8 and UTF-16.*\n$/);
    expect(xmatch("filter -f file", { files: { file }, input })).toEqual({ out: "", err: reason, code: 2 });
    expect(xmatch("filter s3:* file", { files: { file } })).toEqual({ out: "s3:*\n", err: reason, code: 0 });
  },
);

test.each([le, be])("Chinese and Gurmukhi in UTF-16 are no mix (%#)", (encode) => {
  const names = "你好\n上海市\n中华人民共和国\nਪੰਜਾਬ\n你好";
  expect(xmatch("filter *", { input: encode(`\ufeff${names}`) })).toEqual({
    out: `${names}\n`,
    err: "",
    code: 0,
  });
});

test.each([le("Łukasz\r\n"), be("Łukasz\n"), le("Łukasz"), le("Юлия\nАнна\n")].map((file) => [file]))(
  "UTF-16 without a mark is refused (%#)",
  (file) => {
    expect(xmatch("filter *", { input: file })).toEqual({
      out: "",
      err: expect.stringContaining("without a byte-order mark"),
      code: 2,
    });
  },
);

test.each([le, be])("a stored file of many Chinese rules in UTF-16 keeps opening (%#)", (encode) => {
  const letter = (i) => String.fromCharCode(0x4e00 + ((i * 7919) % 0x5000));
  const rules = Array.from({ length: 20_000 }, (_, i) =>
    [0, 1, 2]
      .map((k) => letter(i * (k + 1) + k))
      .join("")
      .slice(i % 2),
  );
  const setting = { files: { rules: encode(`\ufeff${rules.join("\r\n")}\r\n`) }, input: rules[7] };
  expect(xmatch("filter -c -f rules", setting)).toEqual({ out: "1\n", err: "", code: 0 });
});

test.each([utf8, le])("files that were joined may each have a mark (%#)", (encode) => {
  expect(xmatch("filter b", { input: encode("\ufeffa\n\ufeffb\n") })).toEqual({
    out: "b\n",
    err: "",
    code: 0,
  });
  expect(xmatch("filter b", { input: encode("\ufeffa\ufeffb\n") }).err).toContain(
    "joined without a line break",
  );
});
