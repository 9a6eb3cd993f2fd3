import fc from "fast-check";
import { IndexContainer, TocContainer } from "../src/containers/index.ts";

export const KILN_TOC = `[toc_begin Kiln {Firing guide}]
[item intro.man intro {First steps}]
[division_start Glazes glaze.man]
[item ash.man ash {Wood ash}]
[item salt-glaze.man salt {}]
[division_end]
[toc_end]`;

export const KILN_INDEX = `[index_begin Kiln Keywords]
[key glaze]
[manpage salt.man Salt]
[url https://example.org/ash Ash]
[key Cone]
[manpage salt.man Salt]
[key bisque]
[index_end]`;

const PIECES = [
  ..."aB0 \n\t\r[]{}\"\\$;#'.<>&|%*-é/\u001b",
  ...["10", "9", "__proto__", "constructor", "-->", "''", "%|%", "\n.so x", "<script>", "javascript:", "🔥"],
];

/** Text with all that means something to one format or another. */
export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });

export function tocs(text = awkwardText, name = text.filter(Boolean)) {
  const step = fc.record({ into: fc.nat(), isDivision: fc.boolean(), label: text, id: name, desc: text });
  return fc.tuple(text, text, fc.array(step, { maxLength: 12 })).map(([label, title, steps]) => {
    const toc = new TocContainer();
    toc.label(label);
    toc.title(title);
    const divisions = [toc.element()];
    for (const { into, isDivision, label, id, desc } of steps) {
      const parent = divisions[into % divisions.length];
      if (toc.children(parent).some((child) => toc.elabel(child) === label)) continue;
      if (isDivision) divisions.push(toc.addDivision(parent, label, into % 3 ? id : ""));
      else toc.addReference(parent, label, id, desc);
    }
    return toc.serialize();
  });
}

export function indexes(text = awkwardText) {
  const keyword = fc.tuple(text, fc.array(fc.tuple(text, text), { maxLength: 4 }));
  return fc.tuple(text, text, fc.array(keyword, { maxLength: 6 })).map(([label, title, keywords]) => {
    const index = new IndexContainer();
    index.label(label);
    index.title(title);
    for (const [key, references] of keywords) {
      index.addKey(key);
      for (const [name, label] of references) index.addReference(name.length % 2 ? "url" : "manpage", key, name, label);
    }
    return index.serialize();
  });
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
