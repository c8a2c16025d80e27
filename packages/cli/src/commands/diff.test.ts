import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const files = { old: "s3:Get*\ns3:List*\n", new: "# wider\ns3:*Object\ns3:Get*\n", less: "s3:Get*\n" };
const input = "s3:ListBuckets\ns3:GetObject\ns3:PutObject\n";
const json = (record) => `${JSON.stringify(record)}\n`;

test.each([
  ["old new", "+\ts3:Object\t2:s3:*Object\n-\ts3:List\t2:s3:List*\n", 1],
  ["old old", "", 0],
  ["--widened old new", "+\ts3:Object\t2:s3:*Object\n", 1],
  ["--widened old less", "", 0],
  ["--json old less", json({ change: "-", text: "s3:List", rule: { pattern: "s3:List*", line: 2 } }), 1],
  ["--names - old new", "-\ts3:ListBuckets\t2:s3:List*\n+\ts3:PutObject\t2:s3:*Object\n", 1],
  ["--names - --widened old less", "", 0],
  [
    "--dialect nats - less",
    "+\ts3:Get*\t1:s3:Get*\n-\ts3:ListBuckets\t1:s3:ListBuckets\n-\ts3:GetObject\t2:s3:GetObject\n-\ts3:PutObject\t3:s3:PutObject\n",
    1,
  ],
])("diff %s", (args, out, code) => {
  expect(xmatch(`diff ${args}`, { files, input })).toEqual({ out, err: "", code });
});

test.each([
  ["old gone", "gone: no such file"],
  ["--names gone old new", "gone: no such file"],
  ["--max-steps 1 less old", "old:1: too-hard"],
])("diff %s is an error", (args, reason) => {
  expect(xmatch(`diff ${args}`, { files })).toEqual({
    out: "",
    err: expect.stringContaining(reason),
    code: 2,
  });
});
