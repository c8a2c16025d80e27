interface Runtimes {
  Deno?: { version?: { deno?: string } };
  Bun?: { version?: string };
  process?: { versions?: { node?: string } };
}

/** The version of Deno, Bun or Node. Node comes last, since the other two also claim a version of it. */
export function runtimeVersion(): string | undefined {
  const { Deno, Bun, process } = globalThis as Runtimes;
  return Deno?.version?.deno ?? Bun?.version ?? process?.versions?.node;
}
