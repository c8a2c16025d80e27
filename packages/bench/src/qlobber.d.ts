declare module "qlobber" {
  export class Qlobber {
    add(topic: string, value: number): this;
    match(topic: string): number[];
  }
}
