/*
 * Format 1 of a link: `#v1=`, then the state as JSON, compressed by zlib and written in base64url.
 * zlib's checksum is what notices a link that was cut short or changed.
 */
import { ORDERS } from "./judges/judgeVersions.js";
import { BLANK, type State } from "./State.js";
import { TABS } from "./tabs.js";

const PREFIX = "#v1=";

/** The URL fragment for `state`. */
export async function writeLink(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The state in a URL fragment, or `undefined` if it is damaged or of an unknown format. */
export async function readLink(fragment: string): Promise<State | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
    const state = await new Response(packed.pipeThrough(new DecompressionStream("deflate"))).json();
    const isWhole = Object.entries(BLANK).every(([name, value]) => typeof state[name] === typeof value);
    return isWhole && Object.hasOwn(TABS, state.tab) && Object.hasOwn(ORDERS, state.order)
      ? state
      : undefined;
  } catch {
    return undefined;
  }
}
