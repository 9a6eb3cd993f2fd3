import type { CommandSpec } from "../cli/specification.ts";
import { assemble } from "./assemble.ts";
import { changelog } from "./changelog.ts";
import { check } from "./check.ts";
import { convert } from "./convert.ts";
import { copyright } from "./copyright.ts";
import { doc } from "./doc.ts";
import { genDoc } from "./gen-doc.ts";
import { genIdx, genToc } from "./gen-toc-idx.ts";
import { helpCommand } from "./help.ts";
import { idx } from "./idx.ts";
import { map } from "./map.ts";
import { meta } from "./meta.ts";
import { navbar } from "./navbar.ts";
import { newPage } from "./new.ts";
import { script } from "./script.ts";
import { serve } from "./serve.ts";
import { site } from "./site.ts";
import { subst } from "./subst.ts";
import { tclPath } from "./tcl-path.ts";
import { tepam } from "./tepam.ts";
import { toc } from "./toc.ts";

/** In the order of the help. */
export const subcommands: CommandSpec[] = [
  site,
  serve,
  newPage,
  check,
  doc,
  map,
  meta,
  toc,
  idx,
  genDoc,
  genToc,
  genIdx,
  convert,
  navbar,
  copyright,
  changelog,
  tepam,
  subst,
  script,
  assemble,
  tclPath,
  helpCommand(() => subcommands),
];
