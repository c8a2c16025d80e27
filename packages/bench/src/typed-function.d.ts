declare module "typed-function" {
  interface Typed {
    (handlers: Record<string, () => unknown>): (...args: unknown[]) => unknown;
    create(): Typed;
    addType(type: { name: string; test(value: unknown): boolean }): void;
  }
  const typed: Typed;
  export default typed;
}
