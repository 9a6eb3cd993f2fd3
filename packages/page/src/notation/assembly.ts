/** A label, which may be empty; the name of an instruction of `grammar::me_vm`; and its arguments. */
export type Instruction = [label: string, name: string, ...operands: string[]];

/** Symbolic code for the ME CPU, as `grammar::me::cpu::core` assembles it. */
export interface Assembly {
  /** The name of the grammar. */
  name: string;
  instructions: Instruction[];
}

/** The classes that the CPU has, in the order of their codes. */
export const CPU_CLASSES = ["alnum", "alpha", "digit", "xdigit", "punct", "space"] as const;

/** The instructions in the order of their codes, with their operands: a string, a label or a class. */
const INSTRUCTIONS = `
  ict_advance:s ict_match_token:ss ict_match_tokrange:sss ict_match_tokclass:cs
  inc_restore:ls inc_save:s icf_ntcall:l icf_ntreturn: iok_ok: iok_fail: iok_negate:
  icf_jalways:l icf_jok:l icf_jfail:l icf_halt: icl_push: icl_rewind: icl_pop:
  ier_push: ier_clear: ier_nonterminal:s ier_merge:
  isv_clear: isv_terminal: isv_nonterminal_leaf:s isv_nonterminal_range:s isv_nonterminal_reduce:s
  ias_push: ias_mark: ias_mrewind: ias_mpop:`;

const FORMS = new Map(
  [...INSTRUCTIONS.matchAll(/(\w+):(\w*)/g)].map(([, name, operands], code) => [name, { code, operands }]),
);

/** The numbers for each instruction, and the pool of strings that they refer to. Throws if the code is malformed. */
export function assemble(instructions: readonly Instruction[]): { code: number[][]; pool: string[] } {
  const addresses = new Map<string, number>();
  let address = 0;
  for (const instruction of instructions) {
    if (instruction[0]) addresses.set(instruction[0], address);
    address += instruction.length - 1;
  }

  const pool = new Map<string, number>();
  const encode = (kind: string, operand: string): number => {
    if (kind === "s" && !pool.has(operand)) pool.set(operand, pool.size);
    const classCode = (CPU_CLASSES as readonly string[]).indexOf(operand);
    const number = kind === "c" ? classCode : ((kind === "l" ? addresses : pool).get(operand) ?? -1);
    if (number < 0) throw new Error(`unknown ${kind === "c" ? "class" : "label"} "${operand}"`);
    return number;
  };

  const code = instructions.map(([, name, ...operands]) => {
    const form = FORMS.get(name);
    if (form?.operands.length !== operands.length)
      throw new Error(`bad instruction "${[name, ...operands].join(" ")}"`);
    return [form.code, ...operands.map((operand, index) => encode(form.operands[index], operand))];
  });
  return { code, pool: [...pool.keys()] };
}
