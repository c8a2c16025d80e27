import { join } from "node:path";
import { build, type Rolldown } from "vite";

/** What Vite makes of a program in `folder`. Names are kept, so that a test can look for them. */
export async function viteBundle(folder: string, program: string): Promise<string> {
  const entry = join(folder, "entry.js");
  const { output } = (await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? entry : undefined),
        load: (id) => (id === entry ? program : undefined),
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: entry, output: { comments: false } } },
  })) as Rolldown.RolldownOutput;
  return output[0].code.replace(/^\/\/#.*\n/gm, "").trim();
}
