// Translates the compiled kernel into JavaScript, for places where WebAssembly is forbidden. A SIMD value becomes
// two variables and every operation keeps its order, so the results agree to the last bit. Binaryen's own wasm2js
// has no SIMD. Only what the kernel uses is known here; anything else stops the build.
import binaryen from "assemblyscript/binaryen";

const infix = (operator) => (a, b) => `(${a} ${operator} ${b})`;
const wrapping = (operator) => (a, b) => `(${a} ${operator} ${b} | 0)`;
const test = (operator) => (a, b) => `(${a} ${operator} ${b} ? 1 : 0)`;
const unsignedTest = (operator) => (a, b) => test(operator)(`${a} >>> 0`, `${b} >>> 0`);

const COMPARISONS = { eq: "===", ne: "!==", lt: "<", le: "<=", gt: ">", ge: ">=" };

const OPERATORS = {
  "i32.add": wrapping("+"),
  "i32.sub": wrapping("-"),
  "i32.mul": (a, b) => `Math.imul(${a}, ${b})`,
  "i32.rem_s": wrapping("%"),
  "i32.shr_u": wrapping(">>>"),
  "i32.and": infix("&"),
  "i32.or": infix("|"),
  "i32.xor": infix("^"),
  "i32.shl": infix("<<"),
  "i32.shr_s": infix(">>"),
  "i32.eqz": (a) => test("===")(a, 0),
  "i32.trunc_sat_f64_s": (a) => `(${a} | 0)`,
  "f64.add": infix("+"),
  "f64.sub": infix("-"),
  "f64.mul": infix("*"),
  "f64.div": infix("/"),
  "f64.neg": (a) => `(-${a})`,
  "f64.abs": (a) => `Math.abs(${a})`,
  "f64.sqrt": (a) => `Math.sqrt(${a})`,
  "f64.floor": (a) => `Math.floor(${a})`,
  "f64.convert_i32_s": (a) => a,
  "f64.min": (a, b) => `Math.min(${a}, ${b})`,
  "f64.max": (a, b) => `Math.max(${a}, ${b})`,
  "f64.pmax": (a, b) => `(${a} < ${b} ? ${b} : ${a})`,
  select: (a, b, condition) => `(${condition} ? ${a} : ${b})`,
};
for (const [name, operator] of Object.entries(COMPARISONS)) {
  for (const key of [`f64.${name}`, `i32.${name}`, `i32.${name}_s`]) OPERATORS[key] = test(operator);
  OPERATORS[`i32.${name}_u`] = unsignedTest(operator);
}

function parse(text) {
  const open = [[]];
  for (const [token] of text.replace(/\(;.*?;\)|;;.*/g, "").matchAll(/[()]|"[^"]*"|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open.at(-2).push(open.pop());
    else open.at(-1).push(token);
  }
  return open[0][0];
}

const tagged = (nodes, ...tags) => nodes.filter((node) => Array.isArray(node) && tags.includes(node[0]));
const hasCall = (node) => Array.isArray(node) && (node[0] === "call" || node.some(hasCall));
const identifier = (prefix, name) => prefix + name.slice(1).replace(/\W/g, "_");

const offsetOf = (operands) => Number(operands.find((word) => /^offset=/.test(word))?.slice(7) ?? 0);

function doubleOfWords(low, high) {
  const value = new Float64Array(Uint32Array.of(Number(low), Number(high)).buffer)[0];
  return Object.is(value, -0) ? "(-0)" : `(${value})`;
}

function translateFunction([, name, ...nodes]) {
  const types = new Map(tagged(nodes, "param", "local").map(([, local, type]) => [local, type]));
  const variable = (local, lane) => identifier(types.get(local) === "v128" ? "ab"[lane] : "v", local);

  function cell(operands, lane) {
    const offset = offsetOf(operands) / 8 + lane;
    return `cells[(${value(operands.find(Array.isArray))} >>> 3)${offset ? ` + ${offset}` : ""}]`;
  }

  const word = (operands) => `words[(${value(operands.find(Array.isArray))} >>> 2) + ${offsetOf(operands) / 4}]`;

  const results = new Map();
  const callOf = ([, target, ...operands]) => `${identifier("f", target)}(${operands.flatMap(lanes).join(", ")})`;

  /** An expression; for a SIMD value, one lane of it. */
  function value(node, lane = 0) {
    const [operator, ...operands] = node;
    switch (operator) {
      case "local.get":
        return variable(operands[0], lane);
      case "global.get":
        return identifier("g", operands[0]);
      case "i32.const":
      case "f64.const":
        return `(${operands[0]})`;
      case "v128.const":
        return doubleOfWords(operands[1 + 2 * lane], operands[2 + 2 * lane]);
      case "v128.load":
        return cell(operands, lane);
      case "f64.load":
      case "v128.load64_splat":
        return cell(operands, 0);
      case "v128.load64_zero":
        return lane === 0 ? cell(operands, 0) : "(0)";
      case "v128.load64_lane":
        return lane === Number(operands.at(-3)) ? cell(operands, 0) : value(operands.at(-1), lane);
      case "i32.load":
        return word(operands);
      case "f64x2.splat":
        return value(operands[0]);
      case "f64x2.extract_lane":
        return value(operands[1], Number(operands[0]));
      case "i8x16.shuffle": {
        const source = operands[8 * lane] / 8;
        return value(operands[16 + (source >> 1)], source & 1);
      }
      case "call":
        // The second lane must not call again.
        if (results.has(node)) return results.get(node);
        results.set(node, `r${results.size}`);
        return `(${results.get(node)} = ${callOf(node)})`;
    }
    const translate = OPERATORS[operator.replace("f64x2", "f64")];
    if (!translate) throw new Error(`The kernel uses ${operator}, which has no translation into JavaScript.`);
    const values = operands.map((operand) => value(operand, lane));
    if (!/^select|pmax$/.test(operator) || !operands.some(hasCall)) return translate(...values);
    // These translations skip or repeat operands, but a call must be made once.
    return `((x, y, z) => ${translate("x", "y", "z")})(${values.join(", ")})`;
  }

  function isPair([operator, first]) {
    if (operator === "local.get") return types.get(first) === "v128";
    return /^(v128|f64x2|i8x16)/.test(operator) && operator !== "f64x2.extract_lane";
  }
  const lanes = (node) => (isPair(node) ? [value(node, 0), value(node, 1)] : [value(node)]);
  // Both lanes are computed before either is stored, since the second may read the first.
  const assignPair = (first, second, node) => `t = ${value(node, 0)}; ${second} = ${value(node, 1)}; ${first} = t;`;

  const loops = new Set();
  const jump = (label) => `${loops.has(label) ? "continue" : "break"} ${identifier("l", label)};`;
  const statements = (list) => list.filter(Array.isArray).map(statement).join("\n");

  function statement(node) {
    const [operator, ...operands] = node;
    const [first, last] = [operands[0], operands.at(-1)];
    const label = typeof first === "string" ? `${identifier("l", first)}: ` : "";
    switch (operator) {
      case "nop":
      case "unreachable":
        return "";
      case "block":
      case "then":
      case "else":
        return `${label}{\n${statements(operands)}\n}`;
      case "loop":
        loops.add(first);
        return `${label}for (;;) {\n${statements(operands)}\nbreak;\n}`;
      case "if":
        return `if (${value(first)}) ${operands.slice(1).map(statement).join(" else ")}`;
      case "br":
        return jump(first);
      case "br_if":
        return `if (${value(last)}) ${jump(first)}`;
      case "return":
        return `return ${first ? value(first) : ""};`;
      case "local.set":
        if (types.get(first) === "v128") return assignPair(variable(first, 0), variable(first, 1), last);
        return `${variable(first)} = ${value(last)};`;
      case "global.set":
        return `${identifier("g", first)} = ${value(last)};`;
      case "i32.store":
        return `${word(operands)} = ${value(last)};`;
      case "f64.store":
        return `${cell(operands, 0)} = ${value(last)};`;
      case "v128.store":
        return assignPair(cell(operands, 0), cell(operands, 1), last);
      case "call":
        return `${callOf(node)};`;
      case "drop":
        return `${value(first)};`;
      default:
        throw new Error(`The kernel uses ${operator} as a statement, which has no translation into JavaScript.`);
    }
  }

  const names = (tag) =>
    tagged(nodes, tag).flatMap(([, local, type]) => (type === "v128" ? [0, 1] : [0]).map((l) => variable(local, l)));
  const body = nodes.filter(([tag]) => !["type", "param", "result", "local"].includes(tag));
  const code = statements(body);
  const locals = ["t", ...results.values(), ...names("local")].map((local) => `${local} = 0`).join(", ");
  return `function ${identifier("f", name)}(${names("param").join(", ")}) {\nlet ${locals};\n${code}\n}`;
}

/** The body of a function of `cells`, the memory as a Float64Array, that returns the kernel's exports. */
export function toJavaScript(binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  // After these passes, control flow and assignments are statements, as JavaScript needs them.
  module.runPasses(["flatten", "simplify-locals-notee-nostructure", "vacuum", "coalesce-locals", "vacuum"]);
  const fields = parse(module.emitText());
  module.dispose();
  const globals = tagged(fields, "global").map(([, name, , [, start]]) => `let ${identifier("g", name)} = ${start};`);
  const exported = tagged(fields, "export").map(([, name, [, target]]) => `${name}: ${identifier("f", target)}`);
  const words = "const words = new Int32Array(cells.buffer);";
  return [
    words,
    ...globals,
    ...tagged(fields, "func").map(translateFunction),
    `return { ${exported.join(", ")} };`,
  ].join("\n");
}
