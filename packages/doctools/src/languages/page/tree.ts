import type { Located } from "../../syntax/source.ts";

/** A manual page. */
export interface Page extends Located {
  type: "page";
  /** The three arguments of `[manpage_begin]`. */
  name: string;
  section: string;
  version: string;
  /** `[titledesc]`; empty if there is none. */
  title: Inline[];
  /** `[moddesc]`; empty if there is none. */
  moduleTitle: Inline[];
  category: string;
  copyrights: Inline[][];
  /** Sorted, each once. */
  keywords: string[];
  /** Sorted, each once. */
  seeAlso: Inline[][];
  /** The arguments of every `[keywords]` and `[see_also]`, in their order and with their repeats. */
  asWritten: { keywords: string[]; seeAlso: Inline[][] };
  requirements: Requirement[];
  /** Every `[call]` and `[usage]`, in order. */
  synopsis: Usage[];
  /** The first is the one that `[description]` opens. */
  children: Section[];
}

/** A package that the page's subject needs: `[require]`. */
export interface Requirement extends Located {
  type: "requirement";
  /** The package's name. */
  name: string;
  /** The name and the versions, with spaces between. */
  children: Inline[];
}

/** A line of the synopsis, from `[call]` or `[usage]`. */
export interface Usage extends Located {
  type: "usage";
  /** The `id` of the definition that a `[call]` opens; a `[usage]` has none. */
  target?: string;
  children: Inline[];
}

/** A section of a page, from `[description]` or `[section]`. */
export interface Section extends Located {
  type: "section";
  /** `section1`, `section2`, …: tcllib's anchors. */
  id: string;
  /** Subsections come last. */
  children: [Heading, ...(Block | Subsection)[]];
}

/** A part of a section: `[subsection]`. */
export interface Subsection extends Located {
  type: "subsection";
  /** `subsection1`, `subsection2`, …, counted through the whole page. */
  id: string;
  children: [Heading, ...Block[]];
}

/** The title of a section or a subsection. */
export interface Heading extends Located {
  type: "heading";
  children: Inline[];
}

/** What sections and list items are made of. */
export type Block = Paragraph | Example | List;

/** A paragraph. It is never empty, and without white space at its ends. Line breaks in it are only white space. */
export interface Paragraph extends Located {
  type: "paragraph";
  children: Inline[];
}

/** An example, such as code. All its white space counts, and is kept as written, the line breaks at its ends too. */
export interface Example extends Located {
  type: "example";
  children: Inline[];
}

/** The kind of a list, as `[list_begin]` names it in full. */
export type ListKind = "arguments" | "commands" | "definitions" | "enumerated" | "itemized" | "options" | "tkoptions";

/** A list. Enumerated and itemized lists hold items; the others, definitions. */
export interface List extends Located {
  type: "list";
  kind: ListKind;
  children: (Item | Definition)[];
}

/** An entry of an itemized or enumerated list. */
export interface Item extends Located {
  type: "item";
  children: Block[];
}

/** A list entry with a label, such as a term or a command's call. */
export interface Definition extends Located {
  type: "definition";
  command: "def" | "call" | "arg_def" | "cmd_def" | "opt_def" | "tkoption_def";
  /** A `[call]`'s anchor: `1`, `2`, …. */
  id?: string;
  children: [Label, ...Block[]];
}

/** The arguments of the command that opens a definition. `labelLines` lays them out in the usual way. */
export interface Label extends Located {
  type: "label";
  children: Field[];
}

/** One argument in a definition's label. */
export interface Field extends Located {
  type: "field";
  children: Inline[];
}

/** What stands within a line: text, marked-up phrases, links and images. */
export type Inline = Text | Phrase | Link | SectionReference | Image;

/** Plain text. */
export interface Text extends Located {
  type: "text";
  value: string;
}

/** The commands that mark up a phrase. */
export const PHRASE_KINDS = [
  "arg",
  "class",
  "cmd",
  "const",
  "emph",
  "file",
  "fun",
  "method",
  "namespace",
  "opt",
  "option",
  "package",
  "syscmd",
  "term",
  "type",
  "var",
  "widget",
] as const;

/** The kind of a phrase: the name of its markup command. */
export type PhraseKind = (typeof PHRASE_KINDS)[number];

/** Text that is marked up for what it is, as by `[cmd]`, `[arg]` or `[emph]`. */
export interface Phrase extends Located {
  type: "phrase";
  kind: PhraseKind;
  children: Inline[];
}

/** A link to an address: `[uri]`. An address that would run code, such as `javascript:`, gives plain text and never a link. */
export interface Link extends Located {
  type: "link";
  url: string;
  /** The label; empty if the address is its own label. */
  children: Inline[];
}

/** A reference to a section: `[sectref]` or `[sectref-external]`. */
export interface SectionReference extends Located {
  type: "sectionReference";
  /** The `id` of a section or subsection of this page, if one was found. */
  target?: string;
  /** The text to show. */
  children: Inline[];
}

/** A picture: `[image]`. */
export interface Image extends Located {
  type: "image";
  /** The symbolic name, which a format turns into a file that it can show. */
  name: string;
  label?: string;
}
