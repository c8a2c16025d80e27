import { execFileSync, spawnSync } from "node:child_process";
import { devNull, tmpdir } from "node:os";
import { folderWith } from "../../../../tools/testing/index.js";

export const hasGit = !spawnSync("git", ["--version"]).error;
export const env = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: tmpdir(),
};
export const git = (cwd, command) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.test", ...command.split(" ")], {
    cwd,
    env,
    stdio: "pipe",
  });

export function repositoryWith(files) {
  const folder = folderWith(files);
  for (const command of ["init -q -b main", "add -A", "commit -qm Start"]) git(folder, command);
  return folder;
}
