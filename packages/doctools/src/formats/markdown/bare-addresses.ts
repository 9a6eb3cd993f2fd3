const ADDRESS = /\b(?:https?|ftp):\/\/[\w-][^\s<>"]*/g;
/** One with other characters is rather a pattern for addresses. */
const WELL_FORMED = /^[\w.~:/?#@!$&'()*+,;=%-]+$/;

/**
 * Cuts a text at its bare addresses, which are the parts at odd places. GitHub makes links of them, so we do for every
 * reader. With `isContinued`, more follows the text, and so an address that runs to its end is only the start of one.
 */
export function splitAtAddresses(text: string, isContinued: boolean): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const { 0: run, index } of text.matchAll(ADDRESS)) {
    const address = withoutPunctuation(run);
    if ((isContinued && index + run.length === text.length) || !WELL_FORMED.test(address)) continue;
    parts.push(text.slice(done, index), address);
    done = index + address.length;
  }
  return [...parts, text.slice(done)];
}

/** What ends the sentence, or a bracket that was opened before the address, is no part of it. */
function withoutPunctuation(run: string): string {
  let surplus = run.split(")").length - run.split("(").length;
  let end = run.length;
  while (".,:;!?'*]}".includes(run[end - 1]) || (run[end - 1] === ")" && surplus-- > 0)) end--;
  return run.slice(0, end);
}
