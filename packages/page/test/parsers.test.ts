import { characterClasses } from "@tcllib-ts/grammar";
import { formatList, parseList } from "@tcllib-ts/tcl";
import fc from "fast-check";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import {
  convert,
  grammars,
  hasTcllib,
  importText,
  isSound,
  jsOutcome,
  tclOutcomes,
  tclString,
  tclsh,
  written,
} from "./support.ts";

const SEED = Number(process.env.SEED ?? 5);
const RUNS = Number(process.env.RUNS ?? 30);

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });
const textsOver = (letters, count = 12) =>
  sample(fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 }), count);
const treeOnly = (outcome) => (outcome.startsWith("failed") ? "failed" : outcome);
const withoutMessages = (outcome) =>
  outcome.startsWith("failed") ? formatList(parseList(outcome).slice(0, 2)) : outcome;

/** Most random texts fail at once, so half of these are the ones with the largest trees. */
function tellingTexts(parser, letters) {
  const texts = textsOver(letters, 300);
  const sizes = new Map(texts.map((text) => [text, jsOutcome(parser, text).length]));
  return [...texts.slice(0, 6), ...texts.toSorted((a, b) => sizes.get(b) - sizes.get(a)).slice(0, 6)];
}

/** What tcllib's own plugins make of each PEG; `undefined` where they break down. */
function tcllibMakes(pegs, transforms, writer) {
  const script = `set host {
    package provide page::plugin 1.0
    foreach command {info warning error log_info log_warning log_error read_done} {proc page_$command args {}}
    proc page_read {count} {string range $::peg $::at [expr {[incr ::at $count] - 1}]}
    proc page_eof {} {expr {$::at >= [string length $::peg]}}
    package require tcl::chan::variable
    proc make {peg} {
      set ::peg $peg; set ::at 0; set ::made ""
      package require page::reader::peg
      set tree [page_rrun]
      foreach name {${transforms}} {
        package forget page::transform::$name; eval $::loaders($name)
        set tree [page_trun $tree]
      }
      package require page::writer::${writer}
      set channel [tcl::chan::variable ::made]
      page_wrun $channel $tree
      close $channel
      return $::made
    }
    foreach name {${transforms}} {set loaders($name) [package ifneeded page::transform::$name [package versions page::transform::$name]]}
    }
    proc attempt {peg} {
      if {![interp exists plugins]} {interp create plugins; plugins eval $::host}
      # A plugin that breaks down leaves objects behind, which would break the next run.
      if {[catch {plugins eval [list make $peg]} made]} {
        interp delete plugins
        puts -
      } else {puts [binary encode hex $made]}
    }
    ${pegs.map((peg) => `attempt ${tclString(peg)}`).join("\n")}`;
  return tclsh(script).map((line) => (line === "-" ? undefined : Buffer.from(line, "hex").toString()));
}

describe.skipIf(!hasTcllib)("beside tcllib's plugins", () => {
  const letters = ["a", "b", "1"];
  const plain = grammars({
    names: fc.constant(["S", "T", "U"]),
    character: fc.constantFrom(...letters),
    classes: ["alpha", "alnum"],
  });

  test("our Tcl parser gives the trees and the places of errors that theirs gives", async () => {
    const pegs = await Promise.all(
      sample(plain.filter(isSound), RUNS).map((grammar) => written(grammar, "reachable peg")),
    );
    const theirs = tcllibMakes(pegs, "", "me");
    const usable = pegs.filter((_, index) => theirs[index]);
    expect(usable.length).toBeGreaterThan(RUNS / 2);

    // Their parser breaks down when only a "!" has failed.
    const guard = `proc guarded {next failure tree} {
      if {[catch {uplevel 1 [list ::g::parse $next $failure $tree]} ok]} {uplevel 1 [list set $failure {}]; return 0}
      return $ok
    }`;
    const texts = await Promise.all(
      usable.map(async (peg) => tellingTexts(await importText(await convert("peg js", peg)), letters)),
    );
    const expected = tclOutcomes(theirs.filter(Boolean), texts, "guarded", guard);
    const actual = tclOutcomes(await Promise.all(usable.map((peg) => convert("peg me", peg))), texts);
    for (const [index, peg] of usable.entries()) {
      const shown = actual[index].map((outcome, at) =>
        expected[index][at] === "failed" ? treeOnly(outcome) : outcome,
      );
      expect(shown.map(withoutMessages), peg).toEqual(expected[index].map(withoutMessages));
    }
  });

  test("our transforms keep the rules that theirs keep", async () => {
    // Theirs drops an alternative that holds "!X" for an X that never matches.
    const hasNoNot = (grammar) => !JSON.stringify(grammar).includes('"not"');
    const pegs = await Promise.all(sample(plain.filter(hasNoNot), RUNS).map((grammar) => written(grammar, "peg")));
    const theirs = tcllibMakes(pegs, "reachable realizable", "ser");
    let compared = 0;
    for (const [index, peg] of pegs.entries()) {
      const expected = theirs[index] && (await convert("ser hb", theirs[index]).catch(() => undefined));
      if (!expected || expected.startsWith("Start  epsilon")) continue;
      expect(await convert("peg reachable realizable hb", peg), peg).toBe(expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(RUNS / 3);
  });
});

describe.skipIf(!hasTcllib)("in tclsh", () => {
  const letters = ["a", "B", "{", "\\", "\n", "é", "7"];
  const names = fc.constant(["S", "a::b", "x} $y[z]", "constructor"]);
  const samples = sample(grammars({ names, character: fc.constantFrom(...letters) }).filter(isSound), RUNS);
  const writeAll = (steps) => Promise.all(samples.map((grammar) => written(grammar, steps)));

  test("me, mecpu and js give the same trees, and the Tcl parsers the same places of errors", async () => {
    const modules = await Promise.all((await writeAll("js")).map(importText));
    const texts = modules.map((parser) => tellingTexts(parser, letters));
    const me = tclOutcomes(await writeAll("me"), texts);
    const mecpu = tclOutcomes(await writeAll("mecpu mecpu"), texts);
    for (const [index, peg] of (await writeAll("peg")).entries()) {
      expect(mecpu[index].map(withoutMessages), peg).toEqual(me[index].map(withoutMessages));
      expect(
        texts[index].map((text) => jsOutcome(modules[index], text)),
        peg,
      ).toEqual(me[index].map(treeOnly));
    }
    expect(me.flat().filter((outcome) => /^ALL.{30}/.test(outcome)).length).toBeGreaterThan(RUNS);
  });

  const LIST = `PEG g (List)
    List <- Item (Comma Item)* End ;  Item <- Number / Word / '(' List? ')' / Nil ;
    match: Number <- <digit>+ ;  match: Word <- <upper> <wordchar>* ;  leaf: Nil <- 'nil' ;
    void: Comma <- ',' <space>* ;  void: End <- &')' / !. ;
    END;`;
  const INTERPRETER = "package require grammar::peg::interp; grammar::peg::interp::setup [::g]";

  test.each([
    ["peg me", "::g::parse", ""],
    ["peg mecpu mecpu", "::g::parse", ""],
    ["peg tpc", "::grammar::peg::interp::parse", INTERPRETER],
  ])("%s parses a nested list", async (steps, command, setUp) => {
    const [[tree, failure]] = tclOutcomes([await convert(steps, LIST)], ["1٢, (Éa_,nil)", "1,,"], command, setUp);
    expect(tree).toBe(
      "ALL 0 12 {List 0 12 {Item 0 1 {Number 0 1 {{} 0 1}}} {Item 4 12 {{} 4 4} {List 5 11 " +
        "{Item 5 7 {Word 5 7 {{} 5 7}}} {Item 9 11 {Nil 9 11}}} {{} 12 12}}}",
    );
    expect(withoutMessages(failure)).toBe("failed {2 {1 2}}");
  });

  test("every class has the same members in all four parsers", async () => {
    const text = "\x01\t 0:AF_af{~\x85\xa0\xadÉß×ǅ\u0300٣\u200b‿€Ⅳ中\ue000";
    for (const name of Object.keys(characterClasses)) {
      const peg = `PEG g ((In / Out)*) leaf: In <- <${name}> ; void: Out <- . ; END;`;
      const expected = [[jsOutcome(await importText(await convert("peg js", peg)), text)]];
      const packages = [await convert("peg me", peg), await convert("peg mecpu mecpu", peg)];
      expect(tclOutcomes(packages, [text]), name).toEqual([...expected, ...expected]);
      const container = await convert("peg tpc", peg);
      expect(tclOutcomes([container], [text], "::grammar::peg::interp::parse", INTERPRETER), name).toEqual(expected);
    }
  });

  test("a failure says what was expected, and a lone failed predicate has a message too", async () => {
    const peg = "PEG g ('x' ([0-9] / ' ' / Name) / !'y' !'x') Name <- 'n' ; END;";
    const lone = "PEG g ('a' !.) END;";
    const packages = await Promise.all(
      [peg, lone].flatMap((text) => [convert("peg me", text), convert("peg mecpu mecpu", text)]),
    );
    const [me, mecpu, ...predicates] = tclOutcomes(packages, ["x?", "abcd"]);
    for (const [outcome] of [me, mecpu]) {
      expect(parseList(parseList(outcome)[2]).sort()).toEqual(["Expected <blank>", "Expected Name", "Expected [0..9]"]);
    }
    expect(predicates.map(([, outcome]) => outcome)).toEqual(Array(2).fill("failed {1 {1 1}} {{Unexpected input}}"));
  });

  test("a mecpu object can be fed piece by piece, under the name that --package gives", async () => {
    const options = { "writer mecpu": { package: "my::items", copyright: "A {\nexit 1\\" } };
    const script = `eval ${tclString(await convert("peg mecpu mecpu", LIST, options))}
      my::items p; p put 4 {} 1 0; p run; puts [p halted]; p eof; p run; puts [p ast]; puts [package present my::items]`;
    expect(tclsh(script)).toEqual(["0", "ALL 0 0 {List 0 0 {Item 0 0 {Number 0 0 {{} 0 0}}}}", "0.1"]);
  });

  test("tcllib assembles our symbolic code to the numbers that we write", async () => {
    const [, code] = parseList(await convert("peg mecpu identity", LIST.replace("<upper> <wordchar>", "<alpha>")));
    const files = { read: () => "{@FNSN@} {@FPOL@} {@TMAP@}", exists: () => true };
    const options = { "writer mecpu": { template: "t" } };
    const ours = await convert("peg mecpu mecpu", LIST.replace("<upper> <wordchar>", "<alpha>"), options, { files });
    const [theirs] = tclsh(`package require grammar::me::cpu; puts [grammar::me::cpu::core::asm ${tclString(code)}]`);
    expect(parseList(ours).map(parseList)).toEqual(parseList(theirs).map(parseList));
  });
});

test("a Peggy grammar accepts what the JavaScript parser matches whole", async () => {
  const letters = ["a", "-", "]", "^", '"', "😀"];
  const names = fc.constant(["import", "class", "a:b", "a_b"]);
  const accepts = (parse) => (text) => {
    try {
      return parse(text) !== false;
    } catch (error) {
      if (!error.location) throw error;
      return false;
    }
  };
  const texts = [...letters, ...textsOver(letters)];
  for (const grammar of sample(grammars({ names, character: fc.constantFrom(...letters) }).filter(isSound), RUNS)) {
    const source = await written(grammar, "peggy");
    const { parse } = await importText(await written(grammar, "js"));
    expect(texts.filter(accepts(peggy.generate(source).parse)), source).toEqual(
      texts.filter(accepts((text) => parse(text, { whole: true }))),
    );
  }
});

test("the JavaScript parser takes a character beyond U+FFFF whole, and counts as strings do", async () => {
  const parser = await importText(await convert("peg js", "PEG g (. [\\u0080-\\uffff] '\\ud83d\\ude00' [😀-😎]) END;"));
  expect(jsOutcome(parser, "😎😎😀😁 rest")).toBe("ALL 0 7 {{} 0 1} {{} 2 3} {{} 4 5} {{} 6 7}");
  expect(() => parser.parse("😎😎😀😁 rest", { whole: true })).toThrow("Expected end of input");
});

test("a long ladder of operators compiles, and parses in linear time", async () => {
  const ladder = Array.from(
    { length: 60 },
    (_, level) => `void: L${level} <- L${level + 1} '+' L${level} / L${level + 1} ;`,
  );
  const parser = await importText(
    await convert("peg js", `PEG g (L0) ${ladder.join("")} L60 <- 'x' / '(' L0 ')' ; END;`),
  );
  expect(parser.parse("((x+x))")).toEqual(["ALL", 0, 6]);
});
