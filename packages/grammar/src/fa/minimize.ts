import { type Derived, determinize } from "./determinize.ts";
import { leadingTo, link, newState, type State, successor } from "./graph.ts";

type Block = Set<State>;

/** The smallest deterministic automaton of the same language. It has no dead state, unless that is its start. */
export function minimize(states: readonly State[]): Derived {
  const subsets = determinize(states);
  const [start] = subsets.keys();
  const blocks = equivalentStates([...leadingTo([...subsets.keys()])]);
  const derived: Derived = new Map();
  const byBlock = new Map<Block, State>();

  const stateFor = (block: Block): State => {
    const known = byBlock.get(block);
    if (known) return known;
    const [member] = block;
    const state = newState(byBlock.size === 0, member.final);
    byBlock.set(block, state);
    derived.set(state, [...new Set([...block].flatMap((subset) => subsets.get(subset) ?? []))]);
    return state;
  };

  stateFor(blocks.get(start) ?? new Set([start]));
  for (const [[member], state] of byBlock) {
    for (const symbol of member.next.keys()) {
      const target = blocks.get(successor(member, symbol) as State);
      if (target) link(state, symbol, stateFor(target));
    }
  }
  return derived;
}

/** Hopcroft's refinement. Transitions may be missing, so both first blocks must serve as splitters. */
function equivalentStates(states: readonly State[]): Map<State, Block> {
  const reversed = new Map(states.map((state) => [state, [] as [string, State][]]));
  for (const state of states) {
    for (const [symbol, [target]] of state.next) reversed.get(target)?.push([symbol, state]);
  }
  const finals: Block = new Set(states.filter((state) => state.final));
  const others: Block = new Set(states.filter((state) => !state.final));
  const blocks = new Map(states.map((state) => [state, state.final ? finals : others]));
  const splitters = new Set([finals, others]);

  const split = (sources: Iterable<State>): void => {
    const parts = new Map<Block, Block>();
    for (const source of sources) {
      const block = blocks.get(source) as Block;
      parts.set(block, (parts.get(block) ?? new Set()).add(source));
    }
    for (const [block, part] of parts) {
      if (part.size === block.size) continue;
      for (const state of part) {
        block.delete(state);
        blocks.set(state, part);
      }
      splitters.add(splitters.has(block) || part.size <= block.size ? part : block);
    }
  };

  for (const splitter of splitters) {
    splitters.delete(splitter);
    const incoming = newState();
    for (const state of splitter)
      for (const [symbol, source] of reversed.get(state) ?? []) link(incoming, symbol, source);
    for (const sources of incoming.next.values()) split(sources);
  }
  return blocks;
}
