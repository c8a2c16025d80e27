// Changelogs are for users: each changeset as it is written, without commit hashes, and one line for new dependencies.

/** @typedef {{ name: string; newVersion: string }} Dependency */

module.exports = {
  getReleaseLine: async (/** @type {{ summary: string }} */ { summary }) => summary,
  getDependencyReleaseLine: async (/** @type {unknown} */ _, /** @type {Dependency[]} */ updated) =>
    updated.length
      ? `- Uses ${updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).join(", ")}.`
      : "",
};
