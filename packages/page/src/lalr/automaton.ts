import { isToken, type LemonGrammar } from "./grammar.ts";
import { Beginnings, bit, END, type Lookahead, propagate } from "./token-sets.ts";

/** A state of the LR(0) automaton, with the lookaheads of LALR(1). */
export interface State {
  /** The places in productions that the symbols read so far have led to. */
  kernel: Dot[];
  /** The state after each token, and after each other symbol that does not lead to its usual one. */
  next: Map<string, number>;
  /** For each production that may end here, by its index, the tokens that may follow it. */
  reductions: Map<number, bigint>;
}

/** A place in a production. That of the index -1 is the whole input: the start symbol alone. */
export interface Dot {
  production: number;
  place: number;
}

export interface Automaton {
  /** The first one first. */
  states: State[];
  usualNext: Map<string, number>;
}

/** A dot, with all that the construction asks of it. */
interface Place extends Dot {
  /** Rises with the production, and then the place. */
  order: number;
  awaits: Awaited[];
  /** The place one item on, and the tokens that can start what stands there. */
  after?: Place;
  rest: Lookahead;
  isRestNullable: boolean;
}

/** A symbol, and what the state that is being closed does with it. */
interface Awaited {
  name: string;
  /** The first places of its productions; a token has none. */
  starts?: Place[];
  /** The last state that awaited it, and there its places and their target. */
  state: number;
  moved: Place[];
  target?: Draft;
  /** Its target in the first state whose kernel had no part in the move. */
  usual?: Draft;
  /** The tokens that can follow it in the state `followsIn`. */
  follows?: Lookahead;
  followsIn: number;
}

interface Draft {
  number: number;
  /** Those that were moved on to make its kernel. */
  places: Place[];
  /** The tokens that can follow each of them. */
  sets: Map<Place, Lookahead>;
}

const newSet = (tokens = 0n): Lookahead => ({ tokens, heirs: [] });
const areSame = <Value>(a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

function bequeath({ heirs }: Lookahead, heir: Lookahead): void {
  if (heirs[heirs.length - 1] !== heir) heirs.push(heir);
}

/** Every place of the grammar. The first two stand before and in the whole input. */
function placesOf(grammar: LemonGrammar): Place[] {
  const beginnings = new Beginnings(grammar);
  const symbols = new Map<string, Awaited>();
  const symbolOf = (name: string): Awaited => {
    const symbol = symbols.get(name) ?? {
      name,
      starts: isToken(name) ? undefined : [],
      state: -1,
      moved: [],
      target: undefined,
      usual: undefined,
      follows: undefined,
      followsIn: -1,
    };
    symbols.set(name, symbol);
    return symbol;
  };
  const places: Place[] = [];
  for (let production = -1; production < grammar.productions.length; production++) {
    const { symbol, items } = grammar.productions[production] ?? { items: [{ symbols: [grammar.start] }] };
    for (let place = production < 0 ? -1 : 0; place <= items.length; place++) {
      const [tokens, isRestNullable] = beginnings.of(items.slice(place + 1));
      const awaits = [...new Set(items[place]?.symbols)].map(symbolOf);
      const here = { production, place, order: places.length, awaits, rest: newSet(tokens), isRestNullable };
      const before = places[places.push(here) - 2];
      if (before?.production === production) before.after = here;
      else if (symbol) symbolOf(symbol).starts?.push(here);
    }
  }
  return places;
}

/**
 * Lookaheads flow from a dot to the same dot one symbol on, and into its closure. The closures of a ladder of operators
 * are as long as the ladder, so nothing is stored of one that is as it was in the state before.
 */
class Builder {
  private readonly drafts: Draft[] = [];
  private readonly byKernel = new Map<string, Draft>();
  private readonly usualNext = new Map<string, number>();

  build(grammar: LemonGrammar): Automaton {
    const places = placesOf(grammar);
    const [whole] = this.stateAfter([places[0]]).sets.values();
    whole.tokens = bit(END);
    const closed = [];
    for (const draft of this.drafts) closed.push(this.close(draft));
    propagate([whole, ...places.flatMap(({ rest }) => (rest.heirs.length > 0 ? [rest] : []))]);
    const states = closed.map(({ kernel, next, ends }) => {
      ends.sort(([a], [b]) => a - b);
      return { kernel, next, reductions: new Map(ends.map(([production, set]) => [production, set.tokens])) };
    });
    return { states, usualNext: this.usualNext };
  }

  private stateAfter(moved: readonly Place[]): Draft {
    const sorted = [...moved].sort((a, b) => a.order - b.order);
    const key = sorted.map(({ order }) => order).join();
    let draft = this.byKernel.get(key);
    if (!draft) {
      const sets = new Map(sorted.map((place) => [place, newSet()]));
      draft = { number: this.drafts.length, places: [...moved], sets };
      this.drafts.push(draft);
      this.byKernel.set(key, draft);
    }
    return draft;
  }

  private close({ number, sets }: Draft) {
    const kernel = [...sets.keys()].map(({ after }) => after as Place);
    const symbols = awaitedBy(kernel, number);
    const next = new Map<string, number>();
    for (const symbol of symbols) {
      const { name, starts, moved, usual, target: last } = symbol;
      const target = last && areSame(last.places, moved) ? last : this.stateAfter(moved);
      symbol.target = target;
      if (starts && !usual && moved[0].place === 0) {
        symbol.usual = target;
        this.usualNext.set(name, target.number);
      }
      if (target !== symbol.usual) next.set(name, target.number);
    }

    const ends: [production: number, set: Lookahead][] = [];
    const addHeirs = (place: Place, heirs: Lookahead[]): void => {
      if (!place.after) ends.push([place.production, heirs[heirs.push(newSet()) - 1]]);
      for (const symbol of place.awaits) {
        heirs.push(symbol.target?.sets.get(place) as Lookahead);
        if (!symbol.starts || !place.isRestNullable) continue;
        // Its turn is yet to come, and it gets its heirs then.
        if (symbol.followsIn !== number) [symbol.follows, symbol.followsIn] = [newSet(), number];
        heirs.push(symbol.follows as Lookahead);
      }
    };
    // Backwards, since a symbol's heirs are mostly found after it. Sets with the same heirs may as well be one.
    for (const symbol of symbols.reverse()) {
      if (!symbol.starts) continue;
      const heirs: Lookahead[] = [];
      for (const place of symbol.starts) addHeirs(place, heirs);
      const { follows } = symbol;
      if (follows && symbol.followsIn === number) follows.heirs = heirs;
      else if (!follows || !areSame(follows.heirs, heirs)) symbol.follows = { tokens: 0n, heirs };
      symbol.followsIn = number;
      for (const { rest } of symbol.moved) bequeath(rest, symbol.follows as Lookahead);
    }
    for (const [{ after }, { heirs }] of sets) addHeirs(after as Place, heirs);
    return { kernel, next, ends };
  }
}

/** The symbols that can come next in a state, each with the places that it moves. */
function awaitedBy(kernel: readonly Place[], state: number): Awaited[] {
  const symbols: Awaited[] = [];
  const note = (place: Place): void => {
    for (const symbol of place.awaits) {
      if (symbol.state === state) {
        symbol.moved.push(place);
        continue;
      }
      symbol.state = state;
      symbol.moved = [place];
      symbols.push(symbol);
    }
  };
  kernel.forEach(note);
  for (const { starts } of symbols) starts?.forEach(note);
  return symbols;
}

export const buildAutomaton = (grammar: LemonGrammar): Automaton => new Builder().build(grammar);
