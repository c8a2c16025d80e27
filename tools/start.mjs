// `npm start`: xmatch, in this process, so that arguments, input and the exit code need no passing on.
import { setUp } from "./setUp.mjs";

await setUp();
// npm moves to the top of the workspace, but file names are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import(new URL("../packages/cli/dist/main.js", import.meta.url).href);
