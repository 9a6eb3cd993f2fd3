import { ERROR_TOKEN, isToken, type LemonGrammar, type Production } from "./grammar.ts";
import { append } from "./lists.ts";

/** A sentence that the productions give, if precedence is left aside, and the production that gave each token. */
export interface Sentence {
  tokens: string[];
  sources: Production[];
}

/** How many levels of a tree are drawn at random, at most. Below them the shortest production is taken. */
const FREE_LEVELS = 4;
/** From this many tokens on, too. */
const LONG = 40;
/** The share of tokens that are replaced by one that falls back to them. */
const FALLBACK_SHARE = 0.15;

/** Draws sentences through a given production. The same grammar always gives the same ones. */
export class SentenceDrawer {
  private readonly bySymbol = new Map<string, Production[]>();
  private readonly shortest = new Map<string, Production>();
  /** The productions that use each symbol, first one on a shortest way from the start. */
  private readonly users = new Map<string, Production[]>();
  private readonly standIns = new Map<string, string[]>();
  private state = 1;

  constructor(private readonly grammar: LemonGrammar) {
    const usable = this.findShortest();
    for (const production of usable) append(this.bySymbol, production.symbol, production);
    this.users.set(grammar.start, []);
    for (const symbol of this.users.keys()) {
      for (const production of this.bySymbol.get(symbol) ?? []) {
        for (const { symbols } of production.items) append(this.users, symbols[0], production);
      }
    }
    for (const [token, fallback] of grammar.fallbacks) append(this.standIns, fallback, token);
  }

  /** Those that are part of some sentence. */
  productions(): Production[] {
    return [...this.users.keys()].flatMap((symbol) => this.bySymbol.get(symbol) ?? []);
  }

  draw(through: Production): Sentence {
    const path = [through];
    const freedom = Math.floor(this.random() * (FREE_LEVELS + 1));
    for (let { symbol } = through; symbol !== this.grammar.start; { symbol } = path[path.length - 1]) {
      const users = this.users.get(symbol) as Production[];
      path.push(path.length <= freedom ? this.pick(users) : users[0]);
    }
    const sentence: Sentence = { tokens: [], sources: [] };
    // A stack, since the way from the start may pass thousands of rules.
    const pending: [name: string, source: Production, levels: number, onPath: boolean][] = [
      [this.grammar.start, through, freedom, true],
    ];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [name, source, levels, onPath] = next;
      if (isToken(name)) {
        sentence.tokens.push(this.spelling(name));
        sentence.sources.push(source);
        continue;
      }
      const isFree = levels > 0 && sentence.tokens.length < LONG;
      const production = (
        onPath ? path.pop() : isFree ? this.pick(this.bySymbol.get(name) ?? []) : this.shortest.get(name)
      ) as Production;
      const inner = onPath ? path[path.length - 1]?.symbol : undefined;
      const places = production.items.flatMap(({ symbols }, place) => (symbols[0] === inner ? [place] : []));
      const chosen = this.pick(places);
      const below = onPath ? (path.length < 2 ? freedom : Math.min(freedom, 1)) : levels - 1;
      for (let place = production.items.length - 1; place >= 0; place--) {
        pending.push([this.pick(production.items[place].symbols), production, below, place === chosen]);
      }
    }
    return sentence;
  }

  private spelling(token: string): string {
    if (token === this.grammar.wildcard) return this.pick(this.grammar.tokens.filter((each) => each !== ERROR_TOKEN));
    const standIns = this.standIns.get(token);
    return standIns && this.random() < FALLBACK_SHARE ? this.pick(standIns) : token;
  }

  /** Returns the productions that give some text without an error. */
  private findShortest(): Production[] {
    const { productions, tokens } = this.grammar;
    const lengths = new Map(tokens.flatMap((token) => (token === ERROR_TOKEN ? [] : [[token, 1]])));
    const lengthOf = ({ items }: Production): number =>
      items.reduce((sum, { symbols }) => sum + (lengths.get(symbols[0]) ?? Number.POSITIVE_INFINITY), 0);
    const users = new Map<string, Production[]>();
    for (const user of productions) for (const { symbols } of user.items) append(users, symbols[0], user);
    const pending = new Set(productions);
    for (const production of pending) {
      pending.delete(production);
      const length = lengthOf(production);
      if (length >= (lengths.get(production.symbol) ?? LONG * LONG)) continue;
      lengths.set(production.symbol, length);
      this.shortest.set(production.symbol, production);
      for (const user of users.get(production.symbol) ?? []) pending.add(user);
    }
    return productions.filter((production) => lengthOf(production) < LONG * LONG);
  }

  /** Park and Miller's generator. */
  private random(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }

  private pick<Value>(values: readonly Value[]): Value {
    return values[Math.floor(this.random() * values.length)];
  }
}
