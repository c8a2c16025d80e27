/*
 * A link is `#v4=`, then the state as JSON, compressed by zlib and written in base64url. `#v1=` to `#v3=` are the
 * same with fewer fields. The number differs so that an older page refuses a newer link, and does not misread it.
 * zlib's checksum is what notices a link that was cut short or changed.
 */
import { type State, stateOf } from "./State.js";

const PREFIX = "#v4=";

/** The URL fragment for `state`. */
export async function writeLink(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The state in a URL fragment, or `undefined` if it is damaged or of an unknown format. */
export async function readLink(fragment: string): Promise<State | undefined> {
  if (!/^#v[1-4]=/.test(fragment)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
    return stateOf(await new Response(packed.pipeThrough(new DecompressionStream("deflate"))).json());
  } catch {
    return undefined;
  }
}
