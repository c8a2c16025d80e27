import { isUtf8 } from "node:buffer";
import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";
import type { FileText } from "@x/review";

/** A rule file is held in memory, with its compiled rules. */
export const MAX_RULE_BYTES: number = 64 * 1024 * 1024;

/** The encoding that a byte-order mark names, or else UTF-8. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  return getBOMEncoding(bytes) ?? "utf-8";
}

/** The text of a whole file. */
export function decode(bytes: Uint8Array): FileText {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  return { text, size: bytes.length, isUtf16: encoding !== "utf-8", isDamaged: !isUtf8(bytes) };
}
