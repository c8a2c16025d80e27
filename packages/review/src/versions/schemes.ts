import {
  cargo,
  debian,
  dotted,
  maven,
  natural,
  npm,
  pep440,
  rpm,
  rubygems,
  type Scheme,
  semver,
} from "@x/version";

/** The version schemes, by name. */
export const SCHEMES: Record<string, Scheme> = {
  natural,
  dotted,
  semver,
  npm,
  pep440,
  maven,
  debian,
  rpm,
  cargo,
  rubygems,
};
