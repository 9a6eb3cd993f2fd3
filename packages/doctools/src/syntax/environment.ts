import {
  Budget,
  type BudgetError,
  closestName,
  LineIndex,
  parseTemplate,
  type Template,
  WordedError,
  type Words,
  worded,
} from "@tcllib-ts/tcl";
import type { Batch, Left } from "./batch.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Files } from "./files.ts";
import { MAX_EXPANSION } from "./limits.ts";
import { abridge } from "./messages.ts";
import { besideFile, normalizePath } from "./paths.ts";
import { sizeOf, type Value } from "./pieces.ts";
import type { Place, Source } from "./source.ts";

/** What looking for a file counts toward the expansion limit. */
const INCLUDE_COST = 2000;

/** Comparing with every name is too slow when there are thousands. */
const MAX_NAMES_COMPARED = 500;

/** All that one document can draw on: its variables, its includes and its batch, within one budget. */
export class Environment {
  private readonly variables = new Map<string, Value>();
  readonly budget = new Budget(MAX_EXPANSION);

  constructor(
    readonly main: Source,
    readonly diagnostics: Diagnostics,
    readonly batch: Batch,
    private readonly options: { files?: Files; includePaths?: readonly string[] },
  ) {}

  charge(size: number, place: Place): void {
    try {
      this.budget.spend(size);
    } catch (error) {
      this.refuse(error as BudgetError, place);
    }
  }

  refuse(error: BudgetError, place: Place): never {
    const hint = worded(
      "limit.hint",
    )`look for a loop without an end, or a variable, procedure or include that multiplies itself`;
    return this.diagnostics.refuse(place, "limit", worded("limit")`the document ${WordedError.wordsOf(error)}`, hint);
  }

  setVariable(name: string, value: Value): void {
    this.variables.set(name, value);
    this.batch.variables.set(name, { value, page: this.main.name });
  }

  hasVariable(name: string): boolean {
    return this.variables.has(name) || this.batch.variables.has(name);
  }

  variable(name: string, place: Place): Value {
    const value = this.variables.get(name) ?? this.inherit(this.batch.variables.get(name), `variable "${name}"`, place);
    if (value) {
      this.charge(sizeOf(value), place);
      return value;
    }
    const meant = this.variables.size < MAX_NAMES_COMPARED && closestName(name, this.variables.keys());
    const hint = meant
      ? worded("unset-variable.meant")`did you mean [vset ${meant}]?`
      : worded("unset-variable.hint")`set it first: [vset ${abridge(name)} VALUE]`;
    this.diagnostics.error(
      place,
      "unset-variable",
      worded("unset-variable")`variable "${abridge(name)}" is not set`,
      hint,
    );
    return [];
  }

  /** Finds the file that an `[include]` names, or records why it cannot be used. */
  include(name: string, place: Place): [Source, Template] | undefined {
    const { files } = this.options;
    const candidates = this.candidates(name, place);
    let cause: Words | undefined;
    for (const path of candidates) {
      let text: string | undefined;
      try {
        text = files?.read(path);
      } catch (error) {
        cause ??= WordedError.wordsOf(error);
      }
      if (text !== undefined) return this.open(path, text, place);
    }
    const tried = [...new Set([...candidates].map(normalizePath))].map(abridge).join(", ");
    const hint = files
      ? worded("include.hint")`looked for ${tried}`
      : worded("include.no-files")`give the parser a "files" option`;
    const why = cause ?? worded("file.missing")`no such file`;
    const reason = worded("include")`cannot include "${abridge(name)}": ${why}`;
    this.diagnostics.error(place, "include", reason, cause ? undefined : hint);
    return undefined;
  }

  hasInclude(name: string, place: Place): boolean {
    return [...this.candidates(name, place)].some((path) => {
      try {
        return this.options.files?.read(path) !== undefined;
      } catch {
        return false;
      }
    });
  }

  private candidates(name: string, place: Place): Set<string> {
    this.charge(INCLUDE_COST, place);
    const folders = (this.options.includePaths ?? []).map((folder) => `${folder}/`);
    return new Set([place.source.path, "", this.main.path, ...folders].map((neighbour) => besideFile(neighbour, name)));
  }

  private open(path: string, text: string, place: Place): [Source, Template] {
    const name = normalizePath(path);
    const chain = [name];
    for (let at: Place | undefined = place; at; at = at.source.includedAt) {
      chain.unshift(at.source.includedAt ? at.source.name : normalizePath(at.source.path));
      if (chain[0] === name)
        this.diagnostics.refuse(place, "include-cycle", worded("include-cycle")`include cycle: ${chain.join(" → ")}`);
    }
    this.charge(text.length, place);
    let parsed = this.batch.includes.get(text);
    if (!parsed) {
      const lines = LineIndex.normalizing(text);
      parsed = { lines, template: parseTemplate(lines.text) };
      this.batch.includes.set(text, parsed);
    }
    return [{ name, path, lines: parsed.lines, includedAt: place, isSparse: this.main.isSparse }, parsed.template];
  }

  /** Takes what an earlier page has left, with a warning. */
  inherit<T>(left: Left<T> | undefined, what: string, place: Place): T | undefined {
    if (!left) return undefined;
    const reason = `${what} is left over from an earlier page, ${left.page || "<input>"}`;
    this.diagnostics.warn(place, "leaked-variable", reason, "define it here too, or this page fails on its own");
    return left.value;
  }
}
