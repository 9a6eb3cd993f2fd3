// Grammars for highlight.js. Its own for Tcl colours `list` or `file` wherever they stand, not only as commands.
import type { LanguageFn, Mode } from "highlight.js";

export const TCL_COMMANDS = `after append apply array binary break catch cd chan clock close concat constructor continue
  coroutine destructor dict encoding eof error eval exec exit expr fconfigure fcopy file fileevent flush for foreach
  format gets glob global if incr info interp join lappend lassign lindex linsert list llength lmap load lrange lrepeat
  lreplace lreverse lsearch lset lsort method my namespace next open package proc puts pwd read regexp regsub rename
  return scan seek self set socket source split string subst switch tailcall tell throw time trace try unset update
  uplevel upvar variable vwait while yield`.split(/\s+/);

const ESCAPE: Mode = { match: /\\[\s\S]/ };
const OPTION: Mode = { scope: "attr", match: /(?<=\s)--?[A-Za-z][\w-]*/ };

export const tcl: LanguageFn = () => {
  // The look ahead comes first, so that a long run of blanks is not read backwards from each of its places.
  const commandStart = String.raw`(?=[\w:])(?<=(?:^(?<!\\\n)%?|[\[;])[ \t]*|\{[ \t]*(?=\w+ +[$\["]))`;
  const variable: Mode = { scope: "variable", match: /\$(?:(?:\w|::)+|\{[^}\n]*\})/ };
  const commands: Mode[] = [
    { scope: "keyword", match: String.raw`${commandStart}(?:${TCL_COMMANDS.join("|")})(?![\w:.-])` },
    {
      scope: "title",
      match: String.raw`${commandStart}\w*(?:::\w+)+|(?<=\[)[A-Za-z][\w:.-]*|(?<=\b(?:proc|method) )[\w:.-]+`,
    },
  ];
  return {
    contains: [
      ESCAPE,
      { scope: "comment", match: /(?=#)(?<=(?:^%?|;)[ \t]*)#.*/ },
      { scope: "meta", match: /^% / },
      // Only a quote that starts a word and is closed: one in braces must not colour the rest.
      {
        scope: "string",
        begin: /(?<=^|[\s[{])"(?=(?:[^"\\]|\\[\s\S]){0,2000}")/,
        end: /"/,
        contains: [ESCAPE, variable],
      },
      { scope: "keyword", match: /(?<=\} )(?:else|elseif|then|finally|on|trap)\b/ },
      ...commands,
      variable,
      OPTION,
      { scope: "number", match: /(?<=^|[\s[{(])-?(?:0x[\da-fA-F]+|\d+(?:\.\d+)*(?:e[-+]?\d+)?)(?=$|[\s\]});])/ },
    ],
  };
};

export const doctools: LanguageFn = () => {
  const braces: Mode = { begin: /\{/, end: /\}/, contains: [ESCAPE, "self"] };
  const comment: Mode = { scope: "comment", begin: /\[comment\s/, end: /\]/, contains: [braces] };
  const command: Mode = {
    begin: /\[[\w-]*/,
    beginScope: "keyword",
    end: /\]/,
    endScope: "keyword",
    contains: [ESCAPE, { ...braces, scope: "string", contains: [ESCAPE, braces] }, "self"],
  };
  return { contains: [comment, command] };
};

/** Commands after a `$ ` prompt, and their output. */
export const shell: LanguageFn = () => ({
  contains: [
    { scope: "meta", match: /^\$ / },
    {
      scope: "input",
      begin: /(?<=^\$ )(?=.)/,
      end: /$/,
      contains: [
        ESCAPE,
        { scope: "title", match: /(?<=^\$ |[|;&] )[\w./-]+/ },
        { scope: "string", match: /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/ },
        { scope: "comment", match: /(?<= )#.*/ },
        OPTION,
      ],
    },
  ],
});
