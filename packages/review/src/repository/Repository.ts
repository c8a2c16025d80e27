import { type Finding, placeOf, skipped } from "../findings/Finding.js";
import type { FileText } from "../rules/FileText.js";
import { YamlFile } from "../yaml/YamlFile.js";
import { Paths } from "./Paths.js";
import type { Checkout, Content, Tree } from "./Tree.js";

const NO_TEXT: FileText = { text: "", size: 0, isUtf16: false, isDamaged: false };

/** A file of a repository. It is read and parsed once, however many tools ask for it. */
export class Source {
  readonly file: string;
  /** It is empty if the file is not read. */
  readonly content: FileText;
  readonly whyNotRead: string | undefined;
  #yaml: YamlFile | undefined;

  constructor(file: string, content: Content) {
    this.file = file;
    this.content = typeof content === "string" ? NO_TEXT : content;
    this.whyNotRead = typeof content === "string" ? content : undefined;
  }

  get yaml(): YamlFile {
    this.#yaml ??= new YamlFile(this.content.text);
    return this.#yaml;
  }

  /** The finding or notice if `yaml` has no content to read. `consequence` is what follows if it does not parse. */
  yamlFinding(consequence: string, yaml = this.yaml): Finding | undefined {
    if (this.whyNotRead) return skipped(this.file, this.whyNotRead);
    const { fault } = yaml;
    if (fault?.isUncertain) return skipped(this.file, "too many of its […] and {…} are not indented", fault);
    return fault && unread(this.file, consequence, fault.reason, fault.line);
  }

  /** The same for an action's own YAML, where a glob that lacks its quotes stops the action too. */
  actionYamlFinding(consequence: string, yaml = this.yaml): Finding | undefined {
    const { unquoted } = yaml;
    return (
      this.yamlFinding(consequence, yaml) ??
      (unquoted && unread(this.file, consequence, unquoted.reason, unquoted.line))
    );
  }
}

/** The finding that a tool does not read a file. */
export function unread(file: string, cause: string, reason?: string, line?: number): Finding {
  return { ...placeOf(file, { line }), kind: "unread", cause, reason };
}

/** A repository at one time, as the tools read it. */
export class Repository {
  readonly paths: Paths;
  readonly checkout: Checkout;
  readonly #tree: Tree;
  readonly #sources = new Map<string, Source | undefined>();

  constructor(tree: Tree, checkout: Checkout) {
    this.paths = new Paths(tree.files, tree.submodules);
    this.checkout = checkout;
    this.#tree = tree;
  }

  /** The files of the repository whose paths fit `form`. */
  sources(form: RegExp): Source[] {
    const files = this.paths.files.filter((file) => form.test(file) && !this.paths.submodules.has(file));
    this.#read(files);
    return files.flatMap((file) => this.#sources.get(file) ?? []);
  }

  /** The file at a path from the root, even if git ignores it. */
  source(file: string): Source | undefined {
    this.#read([file]);
    return this.#sources.get(file);
  }

  #read(files: readonly string[]): void {
    const missing = files.filter((file) => !this.#sources.has(file));
    const contents = missing.length ? this.#tree.read(missing) : [];
    for (const [i, content] of contents.entries())
      this.#sources.set(missing[i], content === undefined ? undefined : new Source(missing[i], content));
  }
}
