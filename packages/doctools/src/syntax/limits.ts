/** How deep markup, lists, divisions and includes may nest. Real manuals stay under 10. */
export const MAX_DEPTH = 100;

/** How much a document may draw from includes and variables, and make or search by computing, in characters. */
export const MAX_EXPANSION = 50_000_000;

/** What a command or a run of text counts toward {@link MAX_EXPANSION} beyond its characters: each costs time. */
export const PIECE_COST = 100;

/** Messages kept for one document. */
export const MAX_MESSAGES = 1000;
