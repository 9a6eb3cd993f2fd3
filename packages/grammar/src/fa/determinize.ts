import { EPSILON, epsilonClosure, link, newState, type State } from "./graph.ts";

/** New states, the start state first, each with the old states that it stands for. */
export type Derived = Map<State, State[]>;

/** The subset construction. */
export function determinize(states: readonly State[]): Derived {
  const numbers = new Map(states.map((state, number) => [state, number]));
  const derived: Derived = new Map();
  const bySubset = new Map<string, State>();

  const stateFor = (seeds: Iterable<State>): State => {
    const subset = Uint32Array.from(epsilonClosure(seeds), (state) => numbers.get(state) ?? 0).sort();
    const key = subset.join();
    const known = bySubset.get(key);
    if (known) return known;
    const members = Array.from(subset, (number) => states[number]);
    const isFinal = members.some((member) => member.final);
    const state = newState(derived.size === 0, isFinal);
    bySubset.set(key, state);
    derived.set(state, members);
    return state;
  };

  stateFor(states.filter((state) => state.start));
  for (const [state, members] of derived) {
    const moves = newState();
    for (const member of members) {
      for (const [symbol, targets] of member.next) {
        if (symbol !== EPSILON) for (const target of targets) link(moves, symbol, target);
      }
    }
    for (const [symbol, targets] of moves.next) link(state, symbol, stateFor(targets));
  }
  return derived;
}
