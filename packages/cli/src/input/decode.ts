import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";

/** The encoding that a byte-order mark names, or else UTF-8. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  return getBOMEncoding(bytes) ?? "utf-8";
}

/** The text of a whole file, with its byte-order mark. */
export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes), { ignoreBOM: true }).decode(bytes);
}
