import { type Derived, determinize } from "./determinize.ts";
import { AutomatonError, readingList } from "./error.ts";
import { EPSILON, epsilonClosure, leadingTo, link, newState, reachable, type State, unlink } from "./graph.ts";
import { minimize } from "./minimize.ts";
import { type Regex, readRegex, regexStates } from "./regex.ts";
import { deserialize, serialize } from "./serialization.ts";

/**
 * A finite automaton with named states and symbols, as tcllib's `grammar::fa`. The empty symbol marks a
 * transition that takes no input. Methods that change the automaton return it, so that calls can be chained,
 * and throw an {@link AutomatonError} for a name that is unknown or already taken.
 * @example
 * import { FiniteAutomaton } from "tcllib-ts/grammar";
 * const lamp = new FiniteAutomaton().addState("off", "on").addSymbol("press").addStart("off").addFinal("on");
 * lamp.addTransition("off", "press", "on").addTransition("on", "press", "off");
 * console.log(lamp.next("off", "press"), lamp.isDeterministic()); // => [ 'on' ] true
 */
export class FiniteAutomaton {
  private readonly alphabet = new Set<string>();
  private readonly byName = new Map<string, State>();
  private readonly names = new Map<State, string>();

  /**
   * Reads what {@link serialize}, or tcllib's method of that name, wrote.
   * @example
   * import { FiniteAutomaton } from "tcllib-ts/grammar";
   * const automaton = FiniteAutomaton.deserialize("grammar::fa a {s {1 0 {a t}} t {0 1 {}}}");
   * console.log(automaton.finalStates()); // => [ 't' ]
   */
  static deserialize(serialization: string): FiniteAutomaton {
    return readingList("serialization", () => deserialize(serialization, new FiniteAutomaton()));
  }

  /**
   * An automaton, in general not deterministic, for a regular expression given as arrays or as a Tcl list.
   * `over` is the alphabet, which matters to the complement; by default it is the expression's symbols.
   * @example
   * import { FiniteAutomaton } from "tcllib-ts/grammar";
   * console.log(FiniteAutomaton.fromRegex(". {S a} {* {S b}}").symbols()); // => [ 'a', 'b' ]
   * console.log(FiniteAutomaton.fromRegex(["!", ["S", "a"]], "abc").symbols()); // => [ 'a', 'b', 'c' ]
   */
  static fromRegex(regex: Regex | string, over?: Iterable<string>): FiniteAutomaton {
    const used = new Set<string>();
    const tree = readingList("regular expression", () => readRegex(regex, used));
    const automaton = new FiniteAutomaton();
    for (const symbol of new Set(over ?? used)) automaton.addSymbol(symbol);
    for (const symbol of used) automaton.checkSymbols([symbol]);
    automaton.replaceStates(regexStates(tree, automaton.symbols()));
    return automaton;
  }

  /** The automaton as a Tcl list, which tcllib's `grammar::fa` can deserialize. */
  serialize(): string {
    return serialize(this);
  }

  /** A copy that shares nothing with this automaton. */
  clone(): FiniteAutomaton {
    return FiniteAutomaton.deserialize(this.serialize());
  }

  /** The states, oldest first. */
  states(): string[] {
    return [...this.byName.keys()];
  }

  /** The alphabet, oldest symbol first. */
  symbols(): string[] {
    return [...this.alphabet];
  }

  /** The states in which a run may begin. */
  startStates(): string[] {
    return this.states().filter((state) => this.isStart(state));
  }

  /** The accepting states. */
  finalStates(): string[] {
    return this.states().filter((state) => this.isFinal(state));
  }

  /** Whether a run may begin in the state. */
  isStart(state: string): boolean {
    return this.state(state).start;
  }

  /** Whether the state accepts. */
  isFinal(state: string): boolean {
    return this.state(state).final;
  }

  /** The symbols, the empty one included, on which the state has transitions. */
  symbolsAt(state: string): string[] {
    return [...this.state(state).next.keys()];
  }

  /** The states that one transition on the symbol leads to. */
  next(state: string, symbol: string): string[] {
    return this.namesOf(this.state(state).next.get(this.label(symbol)) ?? []);
  }

  /** The state, and those that it leads to without input. */
  epsilonClosure(state: string): string[] {
    return this.namesOf(epsilonClosure([this.state(state)]));
  }

  /** Whether there is one start state, no empty transition, and never a choice between two transitions. */
  isDeterministic(): boolean {
    const hasNoChoice = ({ next }: State): boolean =>
      !next.has(EPSILON) && [...next.values()].every((targets) => targets.size === 1);
    return this.startStates().length === 1 && this.graph().every(hasNoChoice);
  }

  /** Adds new states. */
  addState(...states: string[]): this {
    checkNew("state", states, this.byName);
    for (const name of states) this.register(name, newState());
    return this;
  }

  /** Removes states, with the transitions from and to them. */
  deleteState(...states: string[]): this {
    return this.removeStates(new Set(states.map((name) => this.state(name))));
  }

  /** Adds new symbols to the alphabet. */
  addSymbol(...symbols: string[]): this {
    checkNew("symbol", symbols, this.alphabet);
    if (symbols.includes(EPSILON)) throw new AutomatonError("the empty string cannot be a symbol");
    for (const symbol of symbols) this.alphabet.add(symbol);
    return this;
  }

  /** Removes symbols, with the transitions on them. */
  deleteSymbol(...symbols: string[]): this {
    this.checkSymbols(symbols);
    for (const symbol of symbols) {
      this.alphabet.delete(symbol);
      for (const state of this.names.keys()) state.next.delete(symbol);
    }
    return this;
  }

  /** Makes states start states. */
  addStart(...states: string[]): this {
    return this.mark(states, { start: true });
  }

  /** Makes start states ordinary ones. */
  removeStart(...states: string[]): this {
    return this.mark(states, { start: false });
  }

  /** Makes states accept. */
  addFinal(...states: string[]): this {
    return this.mark(states, { final: true });
  }

  /** Makes accepting states ordinary ones. */
  removeFinal(...states: string[]): this {
    return this.mark(states, { final: false });
  }

  /** Adds a new transition; with the symbol `""`, one that takes no input. */
  addTransition(from: string, symbol: string, to: string): this {
    if (this.state(from).next.get(this.label(symbol))?.has(this.state(to))) {
      throw new AutomatonError(`the transition from "${from}" on "${symbol}" to "${to}" exists already`);
    }
    link(this.state(from), symbol, this.state(to));
    return this;
  }

  /** Removes the transition to one state, or without `to`, all from the state on the symbol. */
  removeTransition(from: string, symbol: string, to?: string): this {
    const [label, only] = [this.label(symbol), to === undefined ? undefined : this.state(to)];
    unlink(this.state(from), (on, target) => on === label && (!only || target === only));
    return this;
  }

  /** Removes the states that lie on no path from a start state to a final state. */
  trim(): this {
    const states = this.graph();
    const [reached, useful] = [reachable(states), leadingTo(states)];
    return this.removeStates(new Set(states.filter((state) => !reached.has(state) || !useful.has(state))));
  }

  /**
   * Makes the automaton deterministic by the subset construction, unless it is. The new states are named "0" (the
   * start), "1" and so on; `origins` is filled with the old states that each stands for. An automaton with no start
   * state gets one that accepts nothing.
   * @example
   * import { FiniteAutomaton } from "tcllib-ts/grammar";
   * const automaton = FiniteAutomaton.fromRegex("| {S a} {. {S a} {S b}}");
   * console.log(automaton.isDeterministic(), automaton.determinize().isDeterministic()); // => false true
   */
  determinize(origins?: Map<string, string[]>): this {
    origins?.clear();
    return this.isDeterministic() ? this : this.become(determinize(this.graph()), origins);
  }

  /**
   * Makes the automaton the smallest deterministic one of its language, by Hopcroft's method. The result has no dead
   * state. States are named as by {@link determinize}, and their numbers may differ from tcllib's.
   * @example
   * import { FiniteAutomaton } from "tcllib-ts/grammar";
   * console.log(FiniteAutomaton.fromRegex("* {| {S a} {. {S a} {S a}}}").minimize().states()); // => [ '0' ]
   */
  minimize(origins?: Map<string, string[]>): this {
    origins?.clear();
    const minimal = minimize(this.graph());
    return minimal.size === this.names.size && this.isDeterministic() && this.keepsTransitions(minimal)
      ? this
      : this.become(minimal, origins);
  }

  /** @internal */
  graph(): State[] {
    return [...this.names.keys()];
  }

  /** The one state of an empty language may still have loops to lose. */
  private keepsTransitions(derived: Derived): boolean {
    return [...derived].every(([state, [origin]]) => state.next.size === origin.next.size);
  }

  private state(name: string): State {
    const state = this.byName.get(name);
    if (!state) throw new AutomatonError(`unknown state "${name}"`);
    return state;
  }

  private label(symbol: string): string {
    if (symbol !== EPSILON) this.checkSymbols([symbol]);
    return symbol;
  }

  private checkSymbols(symbols: readonly string[]): void {
    for (const symbol of symbols) {
      if (!this.alphabet.has(symbol)) throw new AutomatonError(`unknown symbol "${symbol}"`);
    }
  }

  private namesOf(states: Iterable<State>): string[] {
    return Array.from(states, (state) => this.names.get(state) as string);
  }

  private register(name: string, state: State): void {
    this.byName.set(name, state);
    this.names.set(state, name);
  }

  private mark(names: readonly string[], flags: Partial<State>): this {
    for (const state of names.map((name) => this.state(name))) Object.assign(state, flags);
    return this;
  }

  private removeStates(states: ReadonlySet<State>): this {
    for (const name of this.namesOf(states)) this.byName.delete(name);
    for (const state of states) this.names.delete(state);
    for (const state of this.names.keys()) unlink(state, (_, target) => states.has(target));
    return this;
  }

  private replaceStates(states: readonly State[]): void {
    this.byName.clear();
    this.names.clear();
    for (const [number, state] of states.entries()) this.register(String(number), state);
  }

  private become(derived: Derived, origins?: Map<string, string[]>): this {
    for (const members of derived.values()) origins?.set(String(origins.size), this.namesOf(members));
    this.replaceStates([...derived.keys()]);
    return this;
  }
}

function checkNew(kind: string, names: readonly string[], known: { has(name: string): boolean }): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string") throw new AutomatonError(`a ${kind} is named by a string, not by ${String(name)}`);
    if (known.has(name) || seen.has(name)) throw new AutomatonError(`the ${kind} "${name}" exists already`);
    seen.add(name);
  }
}
