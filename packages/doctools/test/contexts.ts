// Every markup command in every context, as whole pages.
import { DOCTOOLS } from "../src/languages/page/language.ts";

/** A command with "zork" as the argument that is shown, and what it needs around it. */
function sample(name) {
  const special = {
    list_begin: "[list_begin itemized][item]zork[list_end]",
    example_begin: "[example_begin]zork[example_end]",
    sectref: "[sectref Glaze zork]",
    uri: "[uri http://example.org zork]",
    image: "[image picture zork]",
  };
  const count = DOCTOOLS.commands.get(name).least || Number(DOCTOOLS.commands.get(name).most > 0);
  return special[name] ?? `[${[name, ...Array(count).fill("zork")].join(" ")}]`;
}

const ITEMS = {
  itemized: "[item]",
  enumerated: "[enum]",
  definitions: "[def a]",
  arguments: "[arg_def a b]",
  commands: "[cmd_def a]",
  options: "[opt_def a]",
  tkoptions: "[tkoption_def a b c]",
};

const page = ({ start = "", header = "", body = "", end = "" }) =>
  `${start}[manpage_begin kiln n 1]${header}\n[description]\nfirst ${body} last\n[section Glaze] text\n[manpage_end]${end}`;
const inBody = (body) => page({ body });
const inList = (kind, text) => inBody(`[list_begin ${kind}]${text}[list_end]`);

/** Pages in which @ stands for the command. */
const CONTEXTS = {
  "before the page": page({ start: "@" }),
  header: page({ header: "@" }),
  body: inBody("@"),
  "after the page": page({ end: "@" }),
  example: inBody("[example_begin]a @ b[example_end]"),
  "example in a list": inList("itemized", "[item][example_begin]a @ b[example_end]"),
  "quoted example": inBody('[example "a @ b"]'),
  "variable in an example": inBody('[vset v "@"][example_begin]a [vset v] b[example_end]'),
  "after an inner list": inList("definitions", "[def a][list_begin enumerated][enum][list_end]@"),
  phrase: inBody('[emph "a @ b"]'),
  "section title": inBody('[section "a @ b"]'),
  "link label": inBody('[uri http://example.org "a @ b"]'),
  "reference label": inBody('[sectref Glaze "a @ b"]'),
  term: inList("definitions", '[def "a @ b"]'),
  call: inList("definitions", '[call a "@"]'),
  comment: inBody('[comment "@"]'),
  title: page({ header: '[titledesc "a @ b"]' }),
  copyright: page({ header: '[copyright "a @ b"]' }),
  "see also": page({ header: '[see_also "a @"]' }),
  "vset before the page": page({ start: '[vset v "@"]', body: "[vset v]" }),
  "vset in the header": page({ header: '[vset v "@"]', body: "[vset v]" }),
  "unused vset": inBody('[vset v "@"]'),
  vset: inBody('[vset v "@"][vset v]'),
  set: inBody('[set v "@"; list][set v]'),
  "set in the header": page({ header: '[set v "@"; list]', body: "[set v]" }),
  subst: inBody("[subst {a @ b}]"),
  list: inBody('[join [lrange [list a "@" b] 0 1]]'),
  procedure: inBody('[proc p {} {return "a @ b"}][p]'),
  "procedure in the header": page({ header: '[proc p {} {return "@"}][p]' }),
  loop: inBody('[join [lmap x {a} {string cat $x " @"}]]'),
};
for (const [kind, item] of Object.entries(ITEMS)) {
  CONTEXTS[`start of ${kind}`] = inList(kind, `@${item}`);
  CONTEXTS[`item of ${kind}`] = inList(kind, `${item} a @ b`);
}

export const CASES = Object.entries(CONTEXTS).flatMap(([context, text]) =>
  [...DOCTOOLS.commands.keys(), "lb", "rb"].map((name) => ({
    context,
    name,
    text: text.replace("@", () => (DOCTOOLS.commands.has(name) ? sample(name) : `[${name}]`)),
  })),
);
