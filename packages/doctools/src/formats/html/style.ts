export const STYLE_SHEET = `
:root { color-scheme: light dark; --ink: #1d2430; --paper: #fff; --soft: #f3f5f8; --rule: #d8dde5; --link: #0b57b8; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #dde2ea; --paper: #15181e; --soft: #1f242d; --rule: #39414e; --link: #8ab8ff; }
}
body { max-width: 52rem; margin: 0 auto; padding: 1rem 1.25rem 3rem; color: var(--ink); background: var(--paper);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word; }
a[href] { color: var(--link); text-decoration: none; }
a[href]:hover { text-decoration: underline; }
h1 { font-size: 1.5rem; line-height: 1.25; }
h2 { font-size: 1.25rem; margin-top: 2rem; padding-bottom: .2rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1.05rem; }
hr { border: 0; border-top: 1px solid var(--rule); }
img { max-width: 100%; }
dt { margin-top: .9rem; }
dd { margin-left: 1.5rem; }
dd > p, li > p { margin: .4rem 0; }
pre, .arg, .class, .cmd, .const, .file, .function, .method, .namespace, .option, .pkgname, .syscmd, .type, .variable,
.widget { font-family: ui-monospace, Menlo, Consolas, monospace, monospace; font-size: .92rem; }
.doctools_example, .doctools_synopsis { padding: .7rem 1rem; border-radius: 6px; background: var(--soft); overflow-x: auto; }
.doctools_blank { display: block; height: 1.55em; }
.doctools_synopsis ul { margin: .3rem 0; padding: 0; list-style: none; }
.doctools_synopsis li { padding-left: 2rem; text-indent: -2rem; }
table.doctools_toc, table.doctools_idx { width: 100%; border-collapse: collapse; }
.doctools_toc td, .doctools_idx td { padding: .25rem .6rem; vertical-align: top; }
.doctools_tocleft, .doctools_idxleft { width: 35%; }
.doctools_tocodd, .doctools_idxodd { background: var(--soft); }
.doctools_idxheader th { padding: 1.2rem .6rem .3rem; text-align: left; }
:target { scroll-margin-top: 1rem; }
`;

/** Whether HTML for the head has a style sheet, which then takes the place of ours. */
export function bringsStyleSheet(meta: string): boolean {
  return /<style\b|<link\b[^>]*\bstylesheet\b/i.test(meta);
}
