const RUNS_CODE = /^(?:javascript|vbscript|livescript|data):/i;

/** Whether an address may become a link. Browsers ignore white space and control characters in a scheme; so do we. */
export function isSafeAddress(address: string): boolean {
  return !address.includes(":") || !RUNS_CODE.test(address.replace(/[^!-~]/g, ""));
}
