/** Marks by their bytes in hex. The first that fits counts, and UTF-32LE begins like UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32"],
  ["0000feff", "utf-32"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
];

/** The encodings that can be read. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

type Convert = (chunk?: Buffer) => Buffer;

/** The chunks of a file as UTF-8, without a byte-order mark. Bad input comes out as bad UTF-8. `tell` learns what it was. */
export async function* toUtf8(
  chunks: AsyncIterable<Buffer>,
  tell?: (encoding: Encoding) => void,
): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let convert: Convert | undefined;
  const start = () => {
    const [mark, encoding] = BYTE_ORDER_MARKS.find(([hex]) => head.toString("hex", 0, 4).startsWith(hex)) ?? [
      "",
    ];
    convert = converterFor(encoding, head);
    tell?.((encoding ?? "utf-8") as Encoding);
    return convert(head.subarray(mark.length / 2));
  };

  for await (const chunk of chunks) {
    if (convert) yield convert(chunk);
    else {
      head = Buffer.concat([head, chunk]);
      // Wait for more only in the middle of a mark: a short first line must not be held back.
      const seen = head.toString("hex", 0, 4);
      if (!BYTE_ORDER_MARKS.some(([hex]) => hex.length > seen.length && hex.startsWith(seen))) yield start();
    }
  }
  if (!convert) yield start();
  yield (convert as Convert)();
}

function converterFor(encoding: string | undefined, head: Buffer): Convert {
  if (encoding === "utf-32") throw new Error("UTF-32 cannot be read; save the file as UTF-8");
  if (encoding?.startsWith("utf-16")) return fromUtf16(encoding === "utf-16be");
  if (!encoding && looksLikeUtf16(head)) {
    throw new Error("this looks like UTF-16 without a byte-order mark; save the file as UTF-8");
  }
  return (chunk) => chunk ?? Buffer.alloc(0);
}

/**
 * In UTF-16, ASCII has a zero in every other byte, and in any script a line break has one. Read as UTF-8, such a
 * file would match nothing.
 */
function looksLikeUtf16(head: Buffer): boolean {
  const end = head.findIndex((byte) => byte === 0x0a || byte === 0x0d);
  if (end >= 0 && head[end % 2 ? end - 1 : end + 1] === 0) return true;
  const line = head.subarray(0, end < 0 ? 64 : Math.min(end, 64));
  const zeros = [0, 0];
  for (const [i, byte] of line.entries()) if (!byte) zeros[i % 2]++;
  return Math.max(...zeros) >= Math.max(2, line.length / 4) && Math.min(...zeros) <= line.length / 16;
}

function fromUtf16(isBigEndian: boolean): Convert {
  let rest = Buffer.alloc(0);
  // A byte that UTF-8 never holds, so that the line is known to be damaged.
  const damage = Buffer.of(0xff);
  return (chunk) => {
    if (!chunk) return rest.length ? damage : rest;
    const bytes = Buffer.concat([rest, chunk]);
    let end = bytes.length & ~1;
    const endsInHalfAPair = end > 0 && (bytes[end - (isBigEndian ? 2 : 1)] & 0xfc) === 0xd8;
    if (endsInHalfAPair) end -= 2;
    rest = bytes.subarray(end);
    const whole = bytes.subarray(0, end);
    const pieces = (isBigEndian ? whole.swap16() : whole).toString("utf16le").split(/\p{Cs}/u);
    return Buffer.concat(
      pieces.flatMap((piece, i) => (i ? [damage, Buffer.from(piece)] : [Buffer.from(piece)])),
    );
  };
}
