/** The part of the global `URL` that is used here. Every runtime has it, but the language's own types do not. */
export interface ParsedUrl {
  readonly protocol: string;
  readonly username: string;
  readonly password: string;
  readonly hostname: string;
  readonly port: string;
  readonly pathname: string;
}

declare const URL: new (text: string) => ParsedUrl;

/** Parses an absolute URL. There is no result for any other text, or for one that parsers read in different ways. */
export function parseUrl(text: string): ParsedUrl | undefined {
  try {
    return /[\\\p{Cc}]/u.test(text) ? undefined : new URL(text);
  } catch {
    return undefined;
  }
}

/** The host of an `http` URL without a final dot, if it is an address or has only plain labels. */
export function hostOf(url: ParsedUrl | undefined): string | undefined {
  return /^(\[.*|[\w-]+(?:\.[\w-]+)*)\.?$/.exec(url?.hostname ?? "")?.[1];
}

/** Finds what a server may read as a way out of a folder, although `URL` has left it in a path. */
export const LEAVES_FOLDER = /\/\.\.|%2[ef]|%5c/i;
