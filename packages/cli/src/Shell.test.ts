import { test as anywhere, expect } from "vitest";
import { inShell } from "../../../tools/testing/index.js";

// These need pipes, devices and limits as POSIX has them.
const test = anywhere.skipIf(process.platform === "win32");

test("a write that falls short is an error", () => {
  expect(inShell("seq 5000 >n; (ulimit -f 8; xmatch filter '*' n >o); echo $?")).toEqual({
    out: "2\n",
    err: "xmatch: cannot write: file too large\n",
  });
});

test.each(["filter '*' f", "filter '*' <f", "diff --names f /dev/null f"])(
  "xmatch %s >>f is refused",
  (args) => {
    const { out, err } = inShell(`echo a >f; (ulimit -f 8; xmatch ${args} >>f); echo $?; cat f`);
    expect([out, err]).toEqual(["2\na\n", expect.stringContaining("the input file is also the output")]);
  },
);

test.each([
  ["explain a b", 1],
  ["explain a a a b", 1],
  ["filter -c b f f", 1],
  ["filter -c 'a' /dev/null f", 0],
  ["filter a f gone", 2],
  ["lint f", 1],
  ["diff /dev/null f", 1],
])("a closed pipe leaves the verdict of %s at %i", (args, code) => {
  // The reader is gone for certain once a write to it has failed.
  const script = `printf 'a\\na\\n' >f; { trap '' PIPE; while echo x 2>/dev/null; do :; done; xmatch ${args}; echo $? >code; } | true; cat code`;
  expect(inShell(script).out).toBe(`${code}\n`);
});

test("-q does not wait for a writer that goes on", () => {
  expect(inShell("mkfifo p; exec 3<>p; echo a >&3; xmatch filter -q a p; echo $?").out).toBe("0\n");
});

test("a line of 30 million control characters comes out as JSON", () => {
  const script = "head -c 30000000 /dev/zero | tr '\\0' '\\1' >f; xmatch filter --json '*' f | wc -c";
  expect(inShell(script)).toEqual({
    out: `${6 * 30e6 + '{"file":"f","line":1,"text":""}\n'.length}\n`,
    err: "",
  });
});

test("a rule of 60 MB with a bad last byte is placed", () => {
  const script =
    "{ head -c 60000000 /dev/zero | tr '\\0' a; printf '\\377'; } >r; xmatch filter -f r r; echo $?";
  expect(inShell(script)).toEqual({
    out: "2\n",
    err: expect.stringContaining("r:1:60000001: not valid UTF-8"),
  });
});
