// What a sibling package builds its own numbers on. This entry point is not published.
export { ComputableNumber, precisionArgument } from "../enclosures/input.ts";
