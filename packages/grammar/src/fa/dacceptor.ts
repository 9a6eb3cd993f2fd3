import type { FiniteAutomaton } from "./automaton.ts";
import { AutomatonError } from "./error.ts";
import { leadingTo } from "./graph.ts";

/** Tells which strings of symbols a deterministic automaton accepts. */
export interface Acceptor {
  /**
   * Whether the symbols are accepted; a string counts as its characters. No more symbols are taken
   * than are needed to know, so the input may be lazy, and even endless.
   */
  accept(symbols: Iterable<string>): boolean;
}

/** The settings of {@link dacceptor}. */
export interface AcceptorOptions {
  /** The automaton's symbol that stands in for every unknown one. Without it, an unknown symbol rejects. */
  any?: string;
}

interface Row {
  final: boolean;
  /** Whether every continuation gets the same answer. */
  decided: boolean;
  next: Map<string, Row>;
}

/**
 * Makes an acceptor, as tcllib's `grammar::fa::dacceptor`. Later changes to the automaton do not affect it.
 * Throws an {@link AutomatonError} if the automaton is not deterministic, or lacks the `any` symbol.
 * @example
 * import { dacceptor, FiniteAutomaton } from "tcllib-ts/grammar";
 * const acceptor = dacceptor(FiniteAutomaton.fromRegex("+ {. {S a} {S b}}").minimize());
 * console.log(acceptor.accept("abab"), acceptor.accept(["a"])); // => true false
 */
export function dacceptor(automaton: FiniteAutomaton, { any }: AcceptorOptions = {}): Acceptor {
  if (!automaton.isDeterministic()) {
    throw new AutomatonError("the automaton is not deterministic; call determinize() or minimize() on it first");
  }
  const alphabet = new Set(automaton.symbols());
  if (any !== undefined && !alphabet.has(any)) {
    throw new AutomatonError(`the any symbol "${any}" is not in the automaton's alphabet`);
  }

  const states = automaton.graph();
  const mayAccept = leadingTo(states);
  const mayReject = leadingTo(states, (state) => any === undefined || !state.final || state.next.size < alphabet.size);
  const rows = new Map(
    states.map((state) => {
      const row: Row = { final: state.final, decided: !mayAccept.has(state) || !mayReject.has(state), next: new Map() };
      return [state, row];
    }),
  );
  for (const [state, row] of rows) {
    for (const [symbol, [target]] of state.next) row.next.set(symbol, rows.get(target) as Row);
  }
  const start = [...rows.values()][states.findIndex((state) => state.start)];

  return {
    accept(symbols) {
      if (start.decided) return start.final;
      let row = start;
      for (const symbol of symbols) {
        const next = row.next.get(any === undefined || alphabet.has(symbol) ? symbol : any);
        if (!next) return false;
        row = next;
        if (row.decided) break;
      }
      return row.final;
    },
  };
}
