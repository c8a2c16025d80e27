declare module "qlobber" {
  export class Qlobber {
    constructor(options?: { separator: string; wildcard_one: string });
    add(topic: string, value: number): this;
    remove(topic: string, value: number): this;
    match(topic: string): number[];
  }
}
