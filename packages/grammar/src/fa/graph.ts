/** The symbol of a transition that takes no input. */
export const EPSILON = "";

/** A state with its transitions. Algorithms work on these; only a {@link FiniteAutomaton} gives them names. */
export interface State {
  start: boolean;
  final: boolean;
  next: Map<string, Set<State>>;
}

export function newState(start = false, final = false): State {
  return { start, final, next: new Map() };
}

export function link(from: State, symbol: string, to: State): void {
  const targets = from.next.get(symbol);
  if (targets) targets.add(to);
  else from.next.set(symbol, new Set([to]));
}

/** The successor of a state of a deterministic automaton. */
export function successor(state: State, symbol: string): State | undefined {
  return state.next.get(symbol)?.values().next().value;
}

function closure(seeds: Iterable<State>, neighbours: (state: State) => Iterable<State>): Set<State> {
  const found = new Set(seeds);
  for (const state of found) for (const neighbour of neighbours(state)) found.add(neighbour);
  return found;
}

function successors(state: State): State[] {
  return [...state.next.values()].flatMap((targets) => [...targets]);
}

export function epsilonClosure(seeds: Iterable<State>): Set<State> {
  return closure(seeds, (state) => state.next.get(EPSILON) ?? []);
}

/** The states that a start state leads to. */
export function reachable(states: readonly State[]): Set<State> {
  const starts = states.filter((state) => state.start);
  return closure(starts, successors);
}

/** The states that lead to a goal, by default a final state. */
export function leadingTo(states: readonly State[], isGoal = (state: State): boolean => state.final): Set<State> {
  const predecessors = new Map<State, State[]>(states.map((state) => [state, []]));
  for (const state of states) for (const target of successors(state)) predecessors.get(target)?.push(state);
  return closure(states.filter(isGoal), (state) => predecessors.get(state) ?? []);
}

/** Drops the transitions that `isDropped` picks. */
export function unlink(state: State, isDropped: (symbol: string, target: State) => boolean): void {
  for (const [symbol, targets] of state.next) {
    for (const target of targets) if (isDropped(symbol, target)) targets.delete(target);
    if (targets.size === 0) state.next.delete(symbol);
  }
}
