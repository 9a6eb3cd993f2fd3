import { emit, OUT } from "../cli/shared.ts";
import type { CommandSpec } from "../cli/specification.ts";

const SCRIPT = `#!/bin/sh
# Builds an HTML manual, with a table of contents, a keyword index and cross-references.
# usage: sh THIS_SCRIPT [SOURCE_DIR [OUTPUT_DIR [TITLE]]]     DTP names the program, if it is not dtp.
set -eu
dtp=\${DTP:-dtp}
source=\${1:-.}
title=\${3:-Manual}
mkdir -p "\${2:-manual}"
out=$(cd "\${2:-manual}" && pwd)
case $dtp in [!/]*/*) dtp=$PWD/$dtp ;; esac
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$source"

# Which file becomes which. The index and the table of contents have symbolic names.
find . -name '*.man' -type f -exec "$dtp" map -ext html -outdir "$out/pages" {} + > "$work/map"
[ -s "$work/map" ] || { echo "$0: there is no .man file in $source" >&2; exit 1; }
printf '_toc_ {%s}\\n_index_ {%s}\\n' "$out/toc.html" "$out/index.html" >> "$work/map"
for kind in png gif jpg jpeg svg; do
    find . -name "*.$kind" -type f -exec "$dtp" map -ext "$kind" -outdir "$out/images" {} +
done > "$work/images"

# What the pages say of themselves, and the two lists that follow from it.
"$dtp" meta -out "$work/meta" "$work/map"
"$dtp" toc -title "$title" -desc Contents -out "$work/toc" "$work/meta"
"$dtp" idx -title "$title" -out "$work/idx" "$work/meta"

# Navigation bars. The pages lie at different depths, so theirs has markers that -subst fills in.
"$dtp" navbar "$work/map" _toc_ @TOC@ Contents /pass @INDEX@ Index /pass > "$work/page.nav"
"$dtp" navbar "$work/map" _toc_ _toc_ Contents /off _index_ Index /on > "$work/toc.nav"
"$dtp" navbar "$work/map" _index_ _toc_ Contents /on _index_ Index /off > "$work/index.nav"

"$dtp" gen-doc -imgmap "$work/images" -varfile header "$work/page.nav" \\
    -subst header @TOC@ "$out/toc.html" -subst header @INDEX@ "$out/index.html" html "$work/map" "$work/meta"
"$dtp" gen-toc -varfile header "$work/toc.nav" -out "$out/toc.html" html "$work/map" "$work/toc"
"$dtp" gen-idx -varfile header "$work/index.nav" -out "$out/index.html" html "$work/map" "$work/idx"
echo "The manual starts at $out/toc.html"
`;

export const script: CommandSpec = {
  name: "script",
  aliases: ["getscript"],
  summary: "Print a shell script that builds a manual with the other subcommands.",
  options: [OUT],
  examples: ["dtp script > build-manual.sh && sh build-manual.sh doc manual 'Kiln manual'"],
  run: (_, options) => emit(SCRIPT, options, { executable: true }),
};
