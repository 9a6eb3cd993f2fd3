import { type Document, documentKind, tryParse } from "@tcllib-ts/doctools";
import type { Reader } from "../manager/plugin.ts";
import { reportMessages } from "../notation/document-messages.ts";

export const reader: Reader<"document"> = {
  label: "doctools page, table of contents or index",
  help: "Reads a document in doctools, doctoc or docidx, with its includes. Any format of [syscmd dtp] can write it.",
  gives: "document",
  read(text, context) {
    const input = { path: context.file, value: text };
    const { tree, file } = tryParse(documentKind(text) ?? "page", input, { files: context.files });
    reportMessages(file.messages, context);
    // With no tree there was an error, so the manager drops the result.
    return tree as Document;
  },
};
