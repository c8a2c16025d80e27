declare module "mqtt-pattern" {
  const library: { exec(pattern: string, topic: string): object | null };
  export default library;
}
