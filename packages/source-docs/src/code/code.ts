import { matchesGlob } from "@tcllib-ts/tcl";
import { qualify } from "@tcllib-ts/tcl/source";
import {
  type Definition,
  type Ensemble,
  looksPrivate,
  Members,
  type Prefix,
  parentOf,
  type SourceFile,
  tailOf,
} from "./definitions.ts";

/** All that some files define, and what they may define besides. */
export class Code {
  readonly files: SourceFile[] = [];
  /** What keeps a file from being read. */
  readonly faults: { file: SourceFile; offset: number; reason: string }[] = [];
  /** A command has several definitions where the code chooses among them. */
  readonly commands = new Map<string, Definition[]>();
  /** The tails of each namespace's commands. */
  readonly namespaces = new Map<string, Set<string>>();
  readonly classes = new Map<string, Members>();
  readonly exports = new Map<string, string[]>();
  /** For each namespace, patterns of full names. */
  readonly imports = new Map<string, string[]>();
  /** Ensembles that are changed after they are made. */
  readonly reconfigured = new Set<string>();
  /** Patterns of commands that may exist. */
  readonly guesses = new Set<string>();
  /** Names that a command which we do not know is given, and may define. */
  readonly suspects = new Set<string>();

  define(name: string, definition: Definition): void {
    append(this.commands, name, [definition]);
    const namespace = parentOf(name);
    this.namespaces.set(namespace, (this.namespaces.get(namespace) ?? new Set<string>()).add(tailOf(name)));
    definition.file.namespaces.add(namespace);
  }

  guessAllOf(namespace: string): void {
    this.guesses.add(qualify("*", namespace));
  }

  membersOf(name: string): Members {
    const members = this.classes.get(name) ?? new Members();
    this.classes.set(name, members);
    return members;
  }

  /** The name under which a command is defined, through any imports. */
  origin(name: string, seen = new Set<string>()): string | undefined {
    if (this.commands.has(name)) return name;
    if (seen.has(name)) return undefined;
    seen.add(name);
    for (const imported of this.importsOf(name)) {
      const found = this.origin(imported, seen);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  find(name: string): readonly Definition[] {
    return this.commands.get(this.origin(name) ?? name) ?? [];
  }

  /** Whether a command that was not found may exist all the same. */
  mayHave(name: string, seen = new Set<string>()): boolean {
    if (seen.has(name)) return false;
    seen.add(name);
    const [namespace, tail] = [parentOf(name), tailOf(name)];
    const sources = this.importsOf(name);
    return (
      this.suspects.has(name) ||
      [...this.guesses].some((guess) => matchesGlob(tailOf(guess), tail) && matchesGlob(parentOf(guess), namespace)) ||
      this.files.some((file) => file.computesNames && file.namespaces.has(namespace) && file.mentions(tail)) ||
      this.faults.some(({ file }) => file.mentions(tail)) ||
      (sources.length > 0 && !sources.some((source) => this.namespaces.has(parentOf(source)))) ||
      sources.some((source) => this.mayHave(source, seen))
    );
  }

  /** The pattern of `namespace export` that a command matches. */
  exportOf(name: string): string | undefined {
    const patterns = this.exports.get(parentOf(name)) ?? [];
    return patterns.includes(tailOf(name))
      ? tailOf(name)
      : patterns.find((pattern) => matchesGlob(pattern, tailOf(name)));
  }

  /** Whether a command is exported, and not merely caught by `*` in spite of a name that says it is private. */
  isPublic(name: string): boolean {
    const pattern = this.exportOf(name);
    return pattern !== undefined && (pattern !== "*" || !looksPrivate(tailOf(name)));
  }

  subcommandsOf({ namespace, map, listed }: Ensemble): Map<string, Prefix | undefined> {
    if (listed.length === 0 && map.size > 0) return map;
    const imported = (this.imports.get(namespace) ?? []).flatMap((pattern) =>
      [...(this.namespaces.get(parentOf(pattern)) ?? [])].filter((tail) => matchesGlob(tailOf(pattern), tail)),
    );
    const own = [...(this.namespaces.get(namespace) ?? []), ...imported];
    const names = listed.length > 0 ? listed : own.filter((tail) => this.exportOf(qualify(tail, namespace)));
    return new Map(
      names.map((name) => [name, map.has(name) ? map.get(name) : { command: qualify(name, namespace), given: [] }]),
    );
  }

  /** A class's members and those of its ancestors. `isOpen` if some of them cannot be told. */
  lineageOf(name: string): { lineage: Members[]; isOpen: boolean } {
    const names = new Set([name]);
    const lineage: Members[] = [];
    let isOpen = false;
    for (const current of names) {
      const members = this.classes.get(current) ?? new Members();
      lineage.push(members);
      isOpen ||= members.isOpen || !this.find(current).some(({ kind }) => kind === "class");
      for (const spellings of members.parents) {
        const parent = spellings.find((spelling) => this.classes.has(spelling));
        if (parent !== undefined) names.add(parent);
        else isOpen ||= !spellings.includes("oo::object");
      }
    }
    return { lineage, isOpen };
  }

  private importsOf(name: string): string[] {
    const patterns = this.imports.get(parentOf(name)) ?? [];
    return patterns
      .filter((pattern) => matchesGlob(tailOf(pattern), tailOf(name)))
      .map((pattern) => qualify(tailOf(name), parentOf(pattern)));
  }
}

export function append<Key, Item>(table: Map<Key, Item[]>, key: Key, items: readonly Item[]): void {
  if (!table.get(key)?.push(...items)) table.set(key, [...items]);
}
