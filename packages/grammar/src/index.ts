export { FiniteAutomaton } from "./fa/automaton.ts";
export { type Acceptor, type AcceptorOptions, dacceptor } from "./fa/dacceptor.ts";
export { AutomatonError } from "./fa/error.ts";
export type { Regex } from "./fa/regex.ts";
export { checkGrammar, type Problem } from "./peg/check.ts";
export { type ClassName, characterClasses } from "./peg/classes.ts";
export { expandClasses } from "./peg/expand-classes.ts";
export {
  choice,
  type Expression,
  expressionsOf,
  type Grammar,
  type Mode,
  operandsOf,
  type Position,
  type Rule,
  sequence,
  symbolsIn,
} from "./peg/model.ts";
export { effectiveModes } from "./peg/modes.ts";
export { removeUnreachable, removeUnrealizable } from "./peg/prune.ts";
