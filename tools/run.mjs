// Runs pnpm with the given arguments in a workspace that is installed and built.
import { pnpm, setUp } from "./setUp.mjs";

await setUp();
process.exitCode = pnpm(process.argv.slice(2), "inherit");
