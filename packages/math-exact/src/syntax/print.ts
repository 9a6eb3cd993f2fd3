/** Whether one of the operators stands outside all brackets. A leading sign does not count. */
function hasOuterOperator(text: string, operators: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "(" || text[i] === "[") depth++;
    else if (text[i] === ")" || text[i] === "]") depth--;
    else if (depth === 0 && i > 0 && operators.includes(text[i])) return true;
  }
  return false;
}

function asFactor(text: string): string {
  return hasOuterOperator(text, "+-") ? `(${text})` : text;
}

export function printPower(variable: string, exponent: number): string {
  if (exponent === 0) return "";
  return exponent === 1 ? variable : `${variable}^${exponent}`;
}

/** The monomial of a constant term is "". */
export function printTerm(coefficient: string, monomial: string): string {
  if (monomial === "") return coefficient;
  if (coefficient === "1") return monomial;
  if (coefficient === "-1") return `-${monomial}`;
  return `${asFactor(coefficient)}*${monomial}`;
}

export function printSum(terms: readonly string[]): string {
  if (terms.length === 0) return "0";
  return terms.reduce((sum, term) => (term.startsWith("-") ? `${sum} - ${term.slice(1)}` : `${sum} + ${term}`));
}

export function printQuotient(numerator: string, denominator: string): string {
  if (denominator === "1") return numerator;
  return `${asFactor(numerator)}/${hasOuterOperator(denominator, "+-*/") ? `(${denominator})` : denominator}`;
}

/** Writes `digits · 10^exponent` with just those digits, so padding never passes for precision. */
export function printDecimal(digits: bigint, exponent: number): string {
  if (digits < 0n) return `-${printDecimal(-digits, exponent)}`;
  const text = String(digits);
  const point = text.length + exponent;
  if (exponent === 0) return text;
  if (exponent < 0 && point > 0) return `${text.slice(0, point)}.${text.slice(point)}`;
  if (exponent < 0 && point > -4) return `0.${"0".repeat(-point)}${text}`;
  return `${text[0]}${text.length > 1 ? "." : ""}${text.slice(1)}e${point > 0 ? "+" : ""}${point - 1}`;
}
