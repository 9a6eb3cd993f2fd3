// What pdflatex can print beyond ASCII with the fonts of a basic installation.

/** Those that LaTeX reads as UTF-8 by itself, given the T1 font encoding. */
const NATIVE =
  /^(?![\u0126\u0127\u0132\u0133\u0138\u013f\u0140\u0149\u0166\u0167])[\u00a0-\u017e\u2013\u2014\u2018\u2019\u201a\u201c\u201d\u201e\u2020\u2021\u2022\u2026\u2030\u2039\u203a\u20ac\u2190\u2191\u2192\u2193]$/;

/** Pairs of a character and its command in mathematics. */
const MATH = `
α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa λ lambda μ mu
ν nu ξ xi π pi ϖ varpi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega
Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
↔ leftrightarrow ↕ updownarrow ↦ mapsto ↩ hookleftarrow ↪ hookrightarrow ↗ nearrow ↘ searrow ↙ swarrow ↖ nwarrow
⇐ Leftarrow ⇒ Rightarrow ⇔ Leftrightarrow ⇑ Uparrow ⇓ Downarrow ⟵ longleftarrow ⟶ longrightarrow ⟹ Longrightarrow
∀ forall ∂ partial ∃ exists ∅ emptyset ∆ Delta ∇ nabla ∈ in ∉ notin ∋ ni ∏ prod ∑ sum ∓ mp ∖ setminus ∗ ast ∘ circ
∙ bullet √ surd ∝ propto ∞ infty ∠ angle ∣ mid ∥ parallel ∧ wedge ∨ vee ∩ cap ∪ cup ∫ int ∼ sim ≃ simeq ≅ cong
≈ approx ≠ neq ≡ equiv ≤ leq ≥ geq ≪ ll ≫ gg ≺ prec ≻ succ ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ⊕ oplus
⊖ ominus ⊗ otimes ⊙ odot ⊢ vdash ⊣ dashv ⊤ top ⊥ bot ⋅ cdot ⋆ star ⋮ vdots ⋯ cdots ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor
⟨ langle ⟩ rangle ℓ ell ℏ hbar ℑ Im ℜ Re ℵ aleph ♠ spadesuit ♡ heartsuit ♢ diamondsuit ♣ clubsuit ♭ flat ♯ sharp
✓ checkmark ✔ checkmark □ square ■ blacksquare △ triangle ▲ blacktriangle ▴ blacktriangle ▼ blacktriangledown
▾ blacktriangledown ▶ blacktriangleright ▸ blacktriangleright ◀ blacktriangleleft ◊ lozenge ○ circ ● bullet ★ bigstar
⏎ hookleftarrow ↵ hookleftarrow ❬ langle ❭ rangle`;

/** Characters that look like ASCII ones, or like nothing. */
const LOOK_ALIKES: [characters: string, latex: string][] = [
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((greek, index): [string, string] => [greek, "ABEZHIKMNOPTXo"[index]]),
  ["‐‑‒−─━", "-{}"],
  ["―", "—"],
  ["═", "="],
  ["│┃║", "|"],
  ["┌┐└┘├┤┬┴┼╭╮╯╰╔╗╚╝╠╣╦╩╬", "+"],
  ["⁄∕", "/"],
  ["′", "\\ensuremath{'}"],
  ["␣", "\\textvisiblespace{}"],
  ["\u200b\u200c\u200d\u2060\ufe0e\ufe0f\ufeff", "{}"],
  ["\u2028\u2029", "\\space{}"],
];

const ACCENTS: Record<string, string | undefined> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0326": "textcommabelow",
  "\u0327": "c",
  "\u0328": "k",
  "\u0331": "b",
};

const FIRST_BELOW = "\u0323";

const MATH_ACCENTS: Record<string, string | undefined> = { "\u0301": "acute", "\u0308": "ddot" };

let commands: Map<string, string> | undefined;

function commandTable(): Map<string, string> {
  const table = new Map<string, string>();
  for (const [, character, name] of MATH.matchAll(/(\S) (\w+)/g)) table.set(character, `\\ensuremath{\\${name}}`);
  for (const letter of "ℂℕℚℝℤ") table.set(letter, `\\ensuremath{\\mathbb{${letter.normalize("NFKD")}}}`);
  for (const [characters, latex] of LOOK_ALIKES) for (const character of characters) table.set(character, latex);
  return table;
}

export function isNative(character: string): boolean {
  return NATIVE.test(character);
}

/** The LaTeX for a character beyond ASCII, if there is any. */
export function symbol(character: string): string | undefined {
  if (isNative(character)) return character;
  commands ??= commandTable();
  const command = commands.get(character.normalize());
  if (command !== undefined) return command;

  const parts = character.normalize("NFKD");
  if (parts === " ") return "\\space{}";
  if (/^[\u2070\u2074-\u2079\u2071\u207f\u2122]$/.test(character)) return `\\textsuperscript{${parts}}`;
  if (/^[\u2080-\u2089]$/.test(character)) return `\\textsubscript{${parts}}`;
  if (/^\d+\u2044\d+$/.test(parts)) return `\\ensuremath{\\frac{${parts.replace("\u2044", "}{")}}}`;
  return withAccents(parts, commands);
}

/** For the decomposed form of a ligature, a wide letter or an accented one. */
function withAccents(parts: string, table: ReadonlyMap<string, string>): string | undefined {
  const [, letters, marks = ""] = /^([A-Za-z\d]+|[Α-ω])(\p{M}*)$/u.exec(parts) ?? [];
  if (letters === undefined) return undefined;
  const base = letters >= "Α" ? table.get(letters) : letters;
  if (base === undefined) return undefined;
  const accents = base.startsWith("\\") ? MATH_ACCENTS : ACCENTS;
  if ([...marks].some((mark) => !accents[mark])) return undefined;
  // TeX can put an accent above a letter only while nothing is below it.
  const accented = [...marks]
    .sort((a, b) => Number(a >= FIRST_BELOW) - Number(b >= FIRST_BELOW))
    .reduce((inner, mark) => `\\${accents[mark]}{${inner}}`, base);
  return accents === MATH_ACCENTS ? `\\ensuremath{${accented}}` : accented;
}
