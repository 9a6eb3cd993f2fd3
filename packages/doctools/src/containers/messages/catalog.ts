/**
 * Each message in English, German and French; the first row that fits is used.
 * `%1` stands for a name or a number, and `@1` for a part that is translated in its turn.
 */
export const CATALOG: readonly (readonly [english: string, german: string, french: string])[] = [
  // The structure of doctoc and docidx
  [
    "text cannot stand between the commands",
    "zwischen den Befehlen darf kein Text stehen",
    "aucun texte ne peut figurer entre les commandes",
  ],
  ["put it in a [comment {…}]", "setzen Sie ihn in ein [comment {…}]", "placez-le dans un [comment {…}]"],
  [
    "[%1] cannot follow the [%2] at @3",
    "[%1] darf nicht auf das [%2] in @3 folgen",
    "[%1] ne peut pas suivre le [%2] (@3)",
  ],
  ["move it above, or remove it", "verschieben Sie es nach oben oder entfernen Sie es", "remontez-le ou supprimez-le"],
  ["there is already a [%1] at @2", "es gibt schon ein [%1] in @2", "il y a déjà un [%1] (@2)"],
  ["[%1] cannot stand before [%2]", "[%1] darf nicht vor [%2] stehen", "[%1] ne peut pas précéder [%2]"],
  ["start with [%1]", "beginnen Sie mit [%1]", "commencez par [%1]"],
  ["the document ends without [%1]", "das Dokument endet ohne [%1]", "le document se termine sans [%1]"],
  [
    "[division_end] has no open division to close",
    "[division_end] findet keinen offenen Abschnitt",
    "[division_end] n'a aucune division ouverte à fermer",
  ],
  ["remove it", "entfernen Sie es", "supprimez-le"],
  ["this division is never closed", "dieser Abschnitt wird nie geschlossen", "cette division n'est jamais fermée"],
  ["add [division_end]", "ergänzen Sie [division_end]", "ajoutez [division_end]"],
  ["[%1] has no keyword to belong to", "[%1] gehört zu keinem Stichwort", "[%1] ne se rattache à aucun mot-clé"],
  ["put [key KEYWORD] before it", "setzen Sie [key STICHWORT] davor", "faites-le précéder de [key MOT-CLÉ]"],
  [
    "this [%1] gives no text, so it cannot stand inside another command",
    "dieses [%1] liefert keinen Text und darf daher nicht in einem anderen Befehl stehen",
    "ce [%1] ne donne aucun texte et ne peut donc pas figurer dans une autre commande",
  ],
  ["move it out", "setzen Sie es außerhalb", "sortez-le de là"],
  [
    'the label "%1" is taken by another entry of this division',
    'die Bezeichnung "%1" trägt schon ein anderer Eintrag dieses Abschnitts',
    'le libellé "%1" est déjà pris par une autre entrée de cette division',
  ],
  [
    'the label "%1" is taken by the entry at @2',
    'die Bezeichnung "%1" trägt schon der Eintrag in @2',
    'le libellé "%1" est déjà pris par une entrée (@2)',
  ],
  [
    "give each entry of a division its own label",
    "geben Sie jedem Eintrag eines Abschnitts eine eigene Bezeichnung",
    "donnez à chaque entrée d'une division son propre libellé",
  ],
  [
    '"%1" is a %2 with the label "%3" at @4',
    '"%1" hat in @4 den Typ %2 und die Bezeichnung "%3"',
    '"%1" a déjà le type %2 et le libellé "%3" (@4)',
  ],
  [
    "give it the same type and label under every keyword",
    "Typ und Bezeichnung müssen unter jedem Stichwort gleich sein",
    "gardez le même type et le même libellé sous chaque mot-clé",
  ],

  // Commands and their arguments
  [
    "in the script run here, at [%1]: @2",
    "im hier ausgeführten Skript, bei [%1]: @2",
    "dans le script exécuté ici, à [%1] : @2",
  ],
  ["unknown command [%1]", "unbekannter Befehl [%1]", "commande inconnue [%1]"],
  [
    "[%1] is not among the Tcl commands that a page can run",
    "[%1] gehört nicht zu den Tcl-Befehlen, die ein Dokument ausführen darf",
    "[%1] ne fait pas partie des commandes Tcl qu'un document peut exécuter",
  ],
  [
    "[%1] starts @2, but @3 is wanted here",
    "mit [%1] beginnt @2, hier wird aber @3 erwartet",
    "[%1] ouvre @2, mais on attend ici @3",
  ],
  ["check which file was given", "prüfen Sie, welche Datei angegeben wurde", "vérifiez le fichier indiqué"],
  ["did you mean [%1]?", "meinten Sie [%1]?", "vouliez-vous dire [%1] ?"],
  [
    "to show brackets, write %1",
    "eckige Klammern als Text schreiben Sie so: %1",
    "pour afficher des crochets, écrivez %1",
  ],
  [
    'a line break or ";" starts a new command: is a "]", a backslash or a brace missing?',
    'nach einem Zeilenumbruch oder ";" beginnt ein neuer Befehl: fehlt ein "]", ein Backslash oder eine geschweifte Klammer?',
    'un saut de ligne ou ";" commence une nouvelle commande : manque-t-il un "]", une barre oblique inverse ou une accolade ?',
  ],
  ["[%1] takes @2, but has %3", "[%1] erwartet @2, hat aber %3", "[%1] attend @2, mais en a %3"],
  [
    "write [%1], with braces around an argument of several words",
    "schreiben Sie [%1], mit geschweiften Klammern um ein Argument aus mehreren Wörtern",
    "écrivez [%1], avec des accolades autour d'un argument de plusieurs mots",
  ],
  ["write [%1]", "schreiben Sie [%1]", "écrivez [%1]"],
  [
    "this text is lost: of several commands in one pair of brackets, only the last gives text",
    "dieser Text geht verloren: von mehreren Befehlen in einem Klammerpaar liefert nur der letzte Text",
    "ce texte est perdu : de plusieurs commandes entre les mêmes crochets, seule la dernière donne du texte",
  ],
  [
    "give each command its own brackets",
    "geben Sie jedem Befehl eigene Klammern",
    "donnez à chaque commande ses propres crochets",
  ],

  // Variables and includes
  ['variable "%1" is not set', 'die Variable "%1" ist nicht gesetzt', 'la variable "%1" n\'est pas définie'],
  [
    "set it first: [vset %1 VALUE]",
    "setzen Sie sie zuerst: [vset %1 WERT]",
    "définissez-la d'abord : [vset %1 VALEUR]",
  ],
  ["there is no Tcl variable %1 here", "hier gibt es keine Tcl-Variable %1", "il n'y a pas de variable Tcl %1 ici"],
  [
    "write %1 or put the word in braces; a document variable is [vset NAME]",
    "schreiben Sie %1 oder setzen Sie das Wort in geschweifte Klammern; eine Dokumentvariable ist [vset NAME]",
    "écrivez %1 ou mettez le mot entre accolades ; une variable du document s'écrit [vset NOM]",
  ],
  ['cannot include "%1": @2', '"%1" lässt sich nicht einbinden: @2', 'impossible d\'inclure "%1" : @2'],
  ["cannot read: @1", "nicht lesbar: @1", "lecture impossible : @1"],
  ["no such file", "die Datei gibt es nicht", "fichier introuvable"],
  ["permission denied", "keine Berechtigung", "permission refusée"],
  [
    "it is outside the root folder, %1",
    "die Datei liegt außerhalb des Wurzelordners %1",
    "le fichier est hors du dossier racine %1",
  ],
  ["looked for %1", "gesucht wurde: %1", "emplacements essayés : %1"],
  ['give the %1 a "files" option', 'geben Sie die Option "files" an', 'fournissez l\'option "files"'],
  ["include cycle: %1", "die Dateien binden einander im Kreis ein: %1", "inclusion circulaire : %1"],
  ["included from %1", "eingebunden von %1", "inclus depuis %1"],
  ["after the command at %1", "nach dem Befehl bei %1", "après la commande en %1"],
  ["this line is not valid %1", "diese Zeile ist kein gültiges %1", "cette ligne n'est pas du %1 valide"],
  [
    "this is UTF-32, which cannot be read; save it as UTF-8",
    "UTF-32 lässt sich nicht lesen; speichern Sie die Datei als UTF-8",
    "l'UTF-32 ne peut pas être lu ; enregistrez le fichier en UTF-8",
  ],

  // Tcl's syntax
  ['this "[" is never closed', 'dieses "[" wird nie geschlossen', 'ce "[" n\'est jamais fermé'],
  [
    'add the "]", or write a plain bracket as [lb]',
    'ergänzen Sie das "]" oder schreiben Sie eine bloße Klammer als [lb]',
    'ajoutez le "]", ou écrivez [lb] pour un simple crochet',
  ],
  ['this "]" closes nothing', 'dieses "]" schließt nichts', 'ce "]" ne ferme rien'],
  [
    "remove it, or write [rb] to show one",
    "entfernen Sie es oder schreiben Sie [rb], um eines zu zeigen",
    "supprimez-le, ou écrivez [rb] pour en afficher un",
  ],
  [
    "this brace is never closed",
    "diese geschweifte Klammer wird nie geschlossen",
    "cette accolade n'est jamais fermée",
  ],
  [
    "close it, or put a backslash before a lone brace",
    "schließen Sie sie oder setzen Sie vor eine einzelne Klammer einen Backslash",
    "fermez-la, ou mettez une barre oblique inverse devant une accolade isolée",
  ],
  ["this quote is never closed", "dieses Anführungszeichen wird nie geschlossen", "ce guillemet n'est jamais fermé"],
  [
    "close it, or put the word in braces",
    "schließen Sie es oder setzen Sie das Wort in geschweifte Klammern",
    "fermez-le, ou mettez le mot entre accolades",
  ],
  [
    "extra characters after the closing brace",
    "überzählige Zeichen nach der schließenden geschweiften Klammer",
    "caractères en trop après l'accolade fermante",
  ],
  [
    "extra characters after the closing quote",
    "überzählige Zeichen nach dem schließenden Anführungszeichen",
    "caractères en trop après le guillemet fermant",
  ],
  [
    "put the whole word inside the braces",
    "setzen Sie das ganze Wort in die geschweiften Klammern",
    "mettez le mot entier entre les accolades",
  ],
  [
    "put the whole word inside the quotes",
    "setzen Sie das ganze Wort in die Anführungszeichen",
    "mettez le mot entier entre les guillemets",
  ],
  [
    "unmatched open brace in list",
    "eine geschweifte Klammer in der Liste wird nie geschlossen",
    "une accolade de la liste n'est jamais fermée",
  ],
  [
    "unmatched open quote in list",
    "ein Anführungszeichen in der Liste wird nie geschlossen",
    "un guillemet de la liste n'est jamais fermé",
  ],
  [
    'list element in braces followed by "%1" instead of space',
    'auf ein Listenelement in geschweiften Klammern folgt "%1" statt eines Leerzeichens',
    'un élément de liste entre accolades est suivi de "%1" au lieu d\'une espace',
  ],
  [
    'list element in quotes followed by "%1" instead of space',
    'auf ein Listenelement in Anführungszeichen folgt "%1" statt eines Leerzeichens',
    'un élément de liste entre guillemets est suivi de "%1" au lieu d\'une espace',
  ],

  // Limits
  [
    "divisions nest deeper than %1 levels",
    "Abschnitte sind tiefer als %1 Ebenen verschachtelt",
    "les divisions s'imbriquent sur plus de %1 niveaux",
  ],
  [
    "brackets nest deeper than %1 levels",
    "Klammern sind tiefer als %1 Ebenen verschachtelt",
    "les crochets s'imbriquent sur plus de %1 niveaux",
  ],
  [
    "markup nests deeper than %1 levels",
    "die Auszeichnung ist tiefer als %1 Ebenen verschachtelt",
    "le balisage s'imbrique sur plus de %1 niveaux",
  ],
  [
    "JSON nests deeper than %1 levels",
    "das JSON ist tiefer als %1 Ebenen verschachtelt",
    "le JSON s'imbrique sur plus de %1 niveaux",
  ],
  [
    "commands and includes nest deeper than %1 levels",
    "Befehle und eingebundene Dateien sind tiefer als %1 Ebenen verschachtelt",
    "les commandes et inclusions s'imbriquent sur plus de %1 niveaux",
  ],
  [
    "the document nests commands deeper than %1 levels",
    "das Dokument verschachtelt Befehle tiefer als %1 Ebenen",
    "le document imbrique des commandes sur plus de %1 niveaux",
  ],
  [
    "the document takes more than %1 steps",
    "das Dokument braucht mehr als %1 Schritte",
    "le document demande plus de %1 étapes",
  ],
  [
    "the document expands past the limit of %1 characters",
    "das Dokument wächst über die Grenze von %1 Zeichen hinaus",
    "le document dépasse, une fois développé, la limite de %1 caractères",
  ],
  [
    "look for a loop without an end, or a variable, procedure or include that multiplies itself",
    "suchen Sie eine Endlosschleife oder eine Variable, Prozedur oder eingebundene Datei, die sich vervielfacht",
    "cherchez une boucle sans fin, ou une variable, une procédure ou une inclusion qui se multiplie",
  ],
  [
    "after %1 messages, the rest of this document's are left out",
    "nach %1 Meldungen entfallen die übrigen zu diesem Dokument",
    "après %1 messages, les suivants sont omis pour ce document",
  ],

  // Serializations
  ["this is not JSON: expected @1", "das ist kein JSON: erwartet wird @1", "ce n'est pas du JSON : on attend @1"],
  ["expected exactly one key, @1", "erwartet wird genau ein Schlüssel, @1", "on attend une seule clé, @1"],
  ["expected @1, but found @2", "erwartet wird @1, hier steht aber @2", "on attend @1, mais on trouve @2"],
  ["missing key: %1", "es fehlt der Schlüssel %1", "il manque la clé %1"],
  ["missing keys: %1", "es fehlen die Schlüssel %1", "il manque les clés %1"],
  [
    'unknown key "%1"; the keys here are %2',
    'unbekannter Schlüssel "%1"; hier gibt es %2',
    'clé inconnue "%1" ; les clés possibles sont %2',
  ],
  ['the key "%1" is there twice', 'der Schlüssel "%1" kommt zweimal vor', 'la clé "%1" figure deux fois'],
  ['the key "%1" has no value', 'der Schlüssel "%1" hat keinen Wert', 'la clé "%1" n\'a pas de valeur'],
  [
    "a reference is a list of two: its type and its label",
    "ein Verweis ist eine Liste aus zwei Elementen: Typ und Bezeichnung",
    "une référence est une liste de deux éléments : son type et son libellé",
  ],
  ['no keyword has the reference "%1"', 'kein Stichwort hat den Verweis "%1"', 'aucun mot-clé n\'a la référence "%1"'],
  ['"%1" is not among the references', '"%1" fehlt unter den Verweisen', '"%1" ne figure pas parmi les références'],
  [
    "the %1 plugin gave a faulty result%2: @3",
    "das Plugin %1 hat ein fehlerhaftes Ergebnis geliefert%2: @3",
    "le greffon %1 a donné un résultat erroné%2 : @3",
  ],

  // Parts of other messages
  ["[%1]: @2", "[%1]: @2", "[%1] : @2"],
  ["{*}: @1", "{*}: @1", "{*} : @1"],
  ["line %1: @2", "Zeile %1: @2", "ligne %1 : @2"],
  ["line %1", "Zeile %1", "ligne %1"],
  ['"%1" or "%2"', '"%1" oder "%2"', '"%1" ou "%2"'],
  ["no arguments", "keine Argumente", "zéro argument"],
  ["at least @1", "mindestens @1", "au moins @1"],
  ["%1 or %2 arguments", "%1 oder %2 Argumente", "%1 ou %2 arguments"],
  ["0 or 1 argument", "0 oder 1 Argument", "0 ou 1 argument"],
  ["%1 to %2 arguments", "%1 bis %2 Argumente", "de %1 à %2 arguments"],
  ["1 argument", "1 Argument", "1 argument"],
  ["%1 arguments", "%1 Argumente", "%1 arguments"],
  ["a doctools page", "eine doctools-Seite", "une page doctools"],
  ["a table of contents", "ein Inhaltsverzeichnis", "une table des matières"],
  ["a keyword index", "ein Stichwortverzeichnis", "un index de mots-clés"],
  ["text", "Text", "du texte"],
  ["a list", "eine Liste", "une liste"],
  ["a dictionary", "ein Wörterbuch", "un dictionnaire"],
  ["a value", "ein Wert", "une valeur"],
  ["a key in double quotes", "ein Schlüssel in doppelten Anführungszeichen", "une clé entre guillemets doubles"],
  ["a closing quote", "ein schließendes Anführungszeichen", "un guillemet fermant"],
  ["an escape such as %1 or %2", "eine Escape-Sequenz wie %1 oder %2", "une séquence d'échappement comme %1 ou %2"],
  ["the end of the text", "das Ende des Textes", "la fin du texte"],
];
