import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";

/** The chunks of a file as UTF-8. A byte-order mark selects UTF-16. Any other file passes through, so that invalid bytes are kept. */
export async function* toUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of chunks) {
    if (head) {
      chunk = Buffer.concat([head, chunk]);
      // A mark has two bytes of 0xfe or above. Any other first line must not be held back.
      head = chunk.length < 2 && !(chunk[0] < 0xfe) ? chunk : undefined;
      if (head) continue;
      const encoding = getBOMEncoding(chunk);
      if (encoding && encoding !== "utf-8") decoder = new TextDecoder(encoding);
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield head ?? Buffer.from(decoder?.decode() ?? "");
}
