import type { PluginContext } from "../manager/plugin.ts";
import { buildAutomaton, type State } from "./automaton.ts";
import { ERROR_TOKEN, type LemonGrammar, type Precedence, precedenceOf, productionText, warnAt } from "./grammar.ts";
import { bit, columnsIn, END } from "./token-sets.ts";

/** An action is a state to shift to, which is positive; `ERROR`; `ACCEPT`; or a production to reduce, below that. */
export const ERROR = 0;
export const ACCEPT = -1;
export const reducing = (production: number): number => -2 - production;
export const productionIn = reducing;

export interface Row {
  /** By the columns of tokens. */
  actions: Map<number, number>;
  /** For every token that has no action, even through its fallbacks and the wildcard. */
  otherwise: number;
}

/** What precedence makes of a token after a production that could end there; nothing, unless both have one. */
export function verdict(production?: Precedence, token?: Precedence): "shift" | "reduce" | "error" | undefined {
  if (!production || !token) return undefined;
  if (production.level !== token.level) return production.level > token.level ? "reduce" : "shift";
  return ({ left: "reduce", right: "shift", nonassoc: "error" } as const)[token.associativity];
}

/** The LALR(1) tables of a grammar, with conflicts settled as LEMON's manual says. */
export class Tables {
  readonly states: State[];
  readonly usualNext: Map<string, number>;
  readonly rows: Row[];
  readonly columns: Map<string, number>;
  /** By column. Zero is none. */
  readonly fallbacks: number[];
  readonly wildcard: number;
  /** For each production that lost a conflict which precedence does not settle, the tokens and the winner. */
  private readonly conflicts = new Map<number, { tokens: Set<string>; winner: number }>();
  /** The productions after which LEMON's own parser overlooks a %nonassoc. */
  private readonly overlooked = new Set<number>();
  private readonly strengths: (Precedence | undefined)[];

  constructor(readonly grammar: LemonGrammar) {
    this.columns = new Map(grammar.tokens.map((token, index) => [token, index + 1]));
    const columnOf = (token = ""): number => this.columns.get(token) ?? 0;
    this.fallbacks = [0, ...grammar.tokens.map((token) => columnOf(grammar.fallbacks.get(token)))];
    this.wildcard = columnOf(grammar.wildcard);
    ({ states: this.states, usualNext: this.usualNext } = buildAutomaton(grammar));
    this.strengths = grammar.productions.map((production) => precedenceOf(production, grammar));
    this.rows = this.states.map((state) => this.rowOf(state));
  }

  /** The column whose action a token gets in a state: its own, a fallback's, or the wildcard's. */
  columnTaken(state: number, token: number): number | undefined {
    const { actions } = this.rows[state];
    if (token === END) return actions.has(END) ? END : undefined;
    for (let column = token; column > 0; column = this.fallbacks[column]) if (actions.has(column)) return column;
    return this.wildcard > 0 && actions.has(this.wildcard) ? this.wildcard : undefined;
  }

  warnOfConflicts(context: PluginContext): void {
    const { productions } = this.grammar;
    for (const [loser, { tokens, winner }] of [...this.conflicts].sort(([a], [b]) => a - b)) {
      const names = [...tokens].slice(0, 5).join(", ") + (tokens.size > 5 ? ` and ${tokens.size - 5} more` : "");
      const rival = productions[productionIn(winner)];
      const outcome = rival ? `takes "${productionText(rival)}"` : winner === ACCEPT ? "stops" : "reads on";
      const text = `conflict: this rule could end before ${names}, but as in LEMON the parser ${outcome}`;
      warnAt(productions[loser], `${text}; settle it with %left, %right, %nonassoc or a [MARK]`, context);
    }
    for (const production of this.overlooked) {
      const text = "as %nonassoc says, this rule cannot be chained, though LEMON's own parser lets that through here";
      warnAt(productions[production], `${text}; use %left to allow it`, context);
    }
  }

  private rowOf({ next, reductions }: State): Row {
    const candidates = new Map<number, number[]>();
    const add = (column: number, action: number): void => {
      candidates.set(column, [...(candidates.get(column) ?? []), action]);
    };
    for (const [symbol, target] of next) if (this.columns.has(symbol)) add(this.columns.get(symbol) as number, target);
    const shifts = [...candidates.keys()];
    for (const [production, tokens] of reductions) {
      const isLoneAndUsual = reductions.size === 1 && this.mayBeUsual(production, candidates);
      for (const column of isLoneAndUsual ? this.telling(tokens, shifts) : columnsIn(tokens))
        add(column, reducing(production));
    }
    const columns = [...candidates.keys()].sort((a, b) => a - b);
    const actions = new Map(columns.map((column) => [column, this.settle(column, candidates.get(column) ?? [])]));
    const otherwise = this.usualReduction(actions);
    for (const [column, action] of actions) if (action === otherwise && action !== ERROR) actions.delete(column);

    // LEMON keeps an error only beside a shift, and in place of the usual reduction.
    const onlyReduces = [...actions.values()].every((action) => action === ERROR);
    for (const [column, action] of actions) {
      const reduction = action === ERROR && candidates.get(column)?.[1];
      if (reduction && (onlyReduces || reduction !== otherwise)) this.overlooked.add(productionIn(reduction));
    }
    return { actions, otherwise };
  }

  private mayBeUsual(production: number, shifts: ReadonlyMap<number, unknown>): boolean {
    const { productions, start } = this.grammar;
    return production >= 0 && productions[production].symbol !== start && !shifts.has(this.wildcard);
  }

  /** Of a lone reduction's tokens, those that can be shifted too, and one that stands for the rest. */
  private telling(tokens: bigint, shifts: readonly number[]): number[] {
    const contested = tokens & shifts.reduce((set, column) => set | bit(column), 0n);
    const rest = tokens & ~contested;
    const error = this.columns.get(ERROR_TOKEN);
    const counted = error ? rest & ~bit(error) : rest;
    return columnsIn(contested | (counted & -counted || rest));
  }

  /** The shift, if there is one, comes first, and the reductions are in the order of the file. */
  private settle(column: number, [first, ...rivals]: number[]): number {
    const { tokens, precedences } = this.grammar;
    const token = tokens[column - 1] ?? "the end";
    const strengthOf = (action: number): Precedence | undefined => this.strengths[productionIn(action)];
    let winner = first;
    for (const rival of rivals) {
      const challenger = strengthOf(rival);
      if (winner >= ERROR) {
        const outcome = verdict(challenger, precedences.get(token));
        if (outcome === "reduce") winner = rival;
        if (outcome === "error") winner = ERROR;
        if (outcome) continue;
      } else {
        const holder = strengthOf(winner);
        if (holder && challenger && holder.level !== challenger.level) {
          if (challenger.level > holder.level) winner = rival;
          continue;
        }
      }
      const conflict = this.conflicts.get(productionIn(rival)) ?? { tokens: new Set<string>(), winner };
      this.conflicts.set(productionIn(rival), conflict);
      conflict.tokens.add(token);
    }
    return winner;
  }

  /**
   * LEMON takes a state's most frequent reduction out of its row. That changes the language: a token whose action
   * is gone tries its fallback first. So we take out the same one.
   */
  private usualReduction(actions: ReadonlyMap<number, number>): number {
    if (this.wildcard > 0 && (actions.get(this.wildcard) ?? ERROR) > ERROR) return ERROR;
    const { productions, start } = this.grammar;
    const counts = new Map<number, number>();
    for (const [column, action] of actions) {
      if (action >= ACCEPT || column === this.columns.get(ERROR_TOKEN)) continue;
      if (productions[productionIn(action)].symbol !== start) counts.set(action, (counts.get(action) ?? 0) + 1);
    }
    let usual = ERROR;
    for (const [action, count] of counts) if (count > (counts.get(usual) ?? 0)) usual = action;
    return usual;
  }
}

/** Conflicts can leave a parser that reduces for ever. No other does so this often without eating into its stack. */
export const MAX_IDLE_REDUCTIONS = 100_000;
