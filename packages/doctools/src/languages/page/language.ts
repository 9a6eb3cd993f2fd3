import { defineLanguage } from "../../syntax/language.ts";
import { type ListKind, PHRASE_KINDS } from "./tree.ts";

export const DOCTOOLS = defineLanguage("a doctools page", {
  inline: {
    ...Object.fromEntries(PHRASE_KINDS.map((kind) => [kind, "TEXT"])),
    image: "NAME ?LABEL?",
    manpage: "TEXT",
    mdash: "",
    ndash: "",
    sectref: "TITLE ?LABEL?",
    "sectref-external": "TITLE",
    strong: "TEXT",
    uri: "ADDRESS ?LABEL?",
    // No command, but a slip that published manuals have: tcllib runs it as Tcl, and drops the name.
    variable: "TEXT",
  },
  information: {
    moddesc: "TEXT",
    titledesc: "TEXT",
    copyright: "TEXT",
    require: "PACKAGE ?VERSION...?",
    category: "TEXT",
    keywords: "?WORD...?",
    see_also: "?PAGE...?",
    usage: "COMMAND ?ARGUMENT...?",
  },
  structure: {
    manpage_begin: "NAME SECTION VERSION",
    description: "",
    section: "TITLE ?ID?",
    subsection: "TITLE ?ID?",
    para: "",
    nl: "",
    example: "TEXT",
    example_begin: "",
    example_end: "",
    list_begin: "TYPE ?HINT?",
    list_end: "",
    item: "",
    bullet: "",
    enum: "",
    def: "?TERM?",
    lst_item: "?TERM?",
    call: "COMMAND ?ARGUMENT...?",
    arg_def: "TYPE NAME ?MODE?",
    cmd_def: "COMMAND",
    opt_def: "NAME ?ARGUMENT?",
    tkoption_def: "NAME DBNAME DBCLASS",
    manpage_end: "",
  },
  mistakes: {
    argument: "arg",
    b: "emph",
    bold: "emph",
    br: "para",
    code: "const",
    command: "cmd",
    constant: "const",
    em: "emph",
    emphasis: "emph",
    function: "fun",
    heading: "section",
    i: "emph",
    img: "image",
    italic: "emph",
    link: "uri",
    optional: "opt",
    p: "para",
    paragraph: "para",
    ref: "sectref",
    source: "include",
    title: "titledesc",
    url: "uri",
  },
});

/** Old commands, with the ones that replace them. */
export const DEPRECATED_COMMANDS: ReadonlyMap<string, string> = new Map([
  ["bullet", "item"],
  ["lst_item", "def"],
  ["nl", "para"],
  ["strong", "emph"],
]);

/** The kind of list that each item command belongs in. The first for a kind is the one to suggest. */
export const ITEM_COMMANDS: ReadonlyMap<string, ListKind> = new Map([
  ["arg_def", "arguments"],
  ["cmd_def", "commands"],
  ["def", "definitions"],
  ["call", "definitions"],
  ["enum", "enumerated"],
  ["item", "itemized"],
  ["opt_def", "options"],
  ["tkoption_def", "tkoptions"],
]);

export const DEPRECATED_LIST_TYPES: ReadonlyMap<string, ListKind> = new Map([
  ["arg", "arguments"],
  ["bullet", "itemized"],
  ["cmd", "commands"],
  ["opt", "options"],
  ["tkoption", "tkoptions"],
]);

export const LIST_TYPES: ReadonlyMap<string, ListKind> = new Map<string, ListKind>([
  ...[...ITEM_COMMANDS.values()].map((kind): [string, ListKind] => [kind, kind]),
  ["args", "arguments"],
  ["cmds", "commands"],
  ["enum", "enumerated"],
  ["item", "itemized"],
  ["opts", "options"],
  ...DEPRECATED_LIST_TYPES,
]);
