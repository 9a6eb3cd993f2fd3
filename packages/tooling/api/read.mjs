// Reads the built declarations into plain data, from which the API report and the reference are both written.
import ts from "typescript";

/**
 * For each library `{ name, items }`. Its items are its exports, and then the types that they mention but that no
 * library exports. An item is `{ name, kind, isExported, isTypeOnly, home, bases, forms, members }`, where `home` is the
 * library that documents it and `forms` are its declarations or overloads; members have the same shape.
 */
export function readApi(libraries) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
  const program = ts.createProgram(
    libraries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = ({ types }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));

  const homes = new Map();
  for (const library of libraries) {
    for (const symbol of exportsOf(library).map(resolved)) {
      if (!homes.has(symbol) && isIn(library.folder, symbol)) homes.set(symbol, library.name);
    }
  }
  const seen = new Set(libraries.flatMap(exportsOf).map(resolved));
  const typesFolder = /^.*\/dist\/types\//.exec(libraries[0].types.replaceAll("\\", "/"))[0];

  function collectMentions(node, found, isWanted) {
    if (isPrivate(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && resolved(symbol);
    const place = target?.declarations?.[0];
    const statement = place && (ts.isVariableDeclaration(place) ? place.parent.parent : place);
    if (
      statement?.parent &&
      ts.isSourceFile(statement.parent) &&
      statement.parent.fileName.startsWith(typesFolder) &&
      !seen.has(target) &&
      isWanted(target)
    ) {
      seen.add(target);
      found.push([target.name, target]);
    }
    ts.forEachChild(node, (child) => collectMentions(child, found, isWanted));
  }

  const lists = libraries.map((library) => exportsOf(library).map((symbol) => [symbol.name, resolved(symbol), symbol]));
  // A type goes to the library whose source it is in, if that mentions it; otherwise to the first that does.
  for (const ownOnly of [true, false]) {
    for (const [index, found] of lists.entries()) {
      const isWanted = (symbol) => !ownOnly || isIn(libraries[index].folder, symbol);
      // The list grows while it is walked.
      for (const [, symbol] of found) for (const node of symbol.declarations) collectMentions(node, found, isWanted);
    }
  }

  return libraries.map((library, index) => {
    const items = lists[index].map(([name, symbol, exported]) => ({
      ...describe(name, symbol.declarations, checker),
      isExported: exported !== undefined,
      isTypeOnly: !exported || ts.isTypeOnlyImportOrExportDeclaration(exported.declarations[0]),
      home: homes.get(symbol) ?? library.name,
    }));
    return { name: library.name, items: items.sort((a, b) => b.isExported - a.isExported || byName(a, b)) };
  });
}

const byName = (a, b) => a.name.localeCompare(b.name, "en");
const isIn = (folder, symbol) => symbol.declarations[0].getSourceFile().fileName.includes(`/types/${folder}/`);
const hasModifier = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
const isPrivate = (node) =>
  hasModifier(node, ts.SyntaxKind.PrivateKeyword) || (node.name && ts.isPrivateIdentifier(node.name));

function kindOf(node) {
  if (ts.isFunctionDeclaration(node)) return "function";
  if (ts.isVariableDeclaration(node)) return isCallable(node) ? "function" : "constant";
  if (ts.isClassDeclaration(node)) return "class";
  if (ts.isInterfaceDeclaration(node)) return "interface";
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) return "method";
  return ts.isClassElement(node) || ts.isTypeElement(node) ? "property" : "type";
}

const isCallable = ({ type }) =>
  type !== undefined &&
  (ts.isFunctionTypeNode(type) || (ts.isTypeQueryNode(type) && /^[a-z]/.test(type.exprName.getText())));

function describe(name, nodes, checker) {
  const members = new Map();
  for (const member of nodes.flatMap((node) => [...(node.members ?? [])]).filter((member) => !isPrivate(member))) {
    const key = ts.isConstructorDeclaration(member) ? "constructor" : (member.name?.getText() ?? "");
    members.set(key, [...(members.get(key) ?? []), member]);
  }
  return {
    name,
    kind: kindOf(nodes[0]),
    bases: nodes.flatMap(basesOf),
    forms: nodes.map((node, index) => formOf(node, index === 0, checker)),
    members: [...members].map(([key, overloads]) => describe(key, overloads, checker)).sort(byName),
  };
}

const basesOf = ({ heritageClauses = [] }) =>
  heritageClauses
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types.map(({ expression }) => expression.getText()));

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }")
    .replace(/;$/, "");
const printAll = (nodes = []) => nodes.map(print).join(", ");

/** One declaration: the words before its name, the text after it, and its comment. */
function formOf(node, mayInherit, checker) {
  const modifiers = (node.modifiers ?? [])
    .map(print)
    .filter((word) => !["export", "declare", "default"].includes(word));
  const generics = node.typeParameters ? `<${printAll(node.typeParameters)}>` : "";
  const mark = node.questionToken ? "?" : "";
  let signature;
  if (node.members)
    signature = generics + (node.heritageClauses ?? []).map((clause) => ` ${print(clause).trim()}`).join("");
  else if (ts.isTypeAliasDeclaration(node)) signature = `${generics} = ${print(node.type)}`;
  else if (node.initializer) signature = ` = ${print(node.initializer)}`;
  else {
    const parameters = node.parameters && !ts.isGetAccessor(node) ? printAll(node.parameters) : undefined;
    const list = ts.isIndexSignatureDeclaration(node) ? `[${parameters}]` : `(${parameters})`;
    signature = `${mark}${generics}${parameters === undefined ? "" : list}${node.type ? `: ${print(node.type)}` : ""}`;
  }
  if (ts.isGetAccessor(node)) modifiers.push("get");
  if (ts.isSetAccessor(node)) modifiers.push("set");
  const parameters = (node.parameters ?? []).map((parameter) => parameter.name.getText());
  return { modifiers, signature, parameters, ...commentOf(node, mayInherit, checker) };
}

/** A member without a comment has that of the member that it overrides. */
function commentOf(node, mayInherit, checker) {
  const own = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  if (!own) {
    const inherited =
      mayInherit && node.name && checker.getSymbolAtLocation(node.name)?.getDocumentationComment(checker);
    return { comment: inherited ? ts.displayPartsToString(inherited) : "", examples: [] };
  }
  // From the text itself, since the compiler takes a blank and "@" inside an example for a tag.
  const text = own
    .getText()
    .slice(3, -2)
    .replace(/^[ \t]*\*(?: |$)/gm, "");
  const parts = text.split(/^ ?(?=@[a-z])/m).map((part) => part.trim());
  const isExample = (part) => part.startsWith("@example");
  return {
    comment: parts.filter((part) => !isExample(part)).join("\n\n"),
    examples: parts.filter(isExample).map((part) => part.replace(/^@example\s*/, "")),
  };
}
