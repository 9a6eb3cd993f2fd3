import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { parse, plainText } from "../../dist/doctools.js";
import { diskFiles } from "../../dist/doctools-node.js";

// An example is saved if the sentence before it ends with a file's name and a colon. Otherwise it is run: as a module
// if it starts with an import, its "// =>" comments being its output; as a shell session if it starts with "$ ".
// Each command of a session must succeed, unless it ends with the comment "# fails".

export function examplesOfPage(path) {
  const examples = [];
  const visit = ({ children = [] }) => {
    for (const [index, node] of children.entries()) {
      if (node.type !== "example") visit(node);
      else {
        const [name, colon] = children[index - 1]?.children?.slice(-2) ?? [];
        const file = name?.kind === "file" && colon.value === ":" ? plainText(name.children) : undefined;
        examples.push({ file, text: plainText(node.children).replace(/^\n/, "") });
      }
    }
  };
  visit(parse("page", { path, value: readFileSync(path) }, { files: diskFiles() }));
  return examples;
}

export function examplesOfMarkdown(source) {
  return [...source.matchAll(/(?:`([^`\n]+)`:\n\n)?```\w*\n(.*?)```/gs)].map(([, file, text]) => ({ file, text }));
}

export const isRun = ({ file, text }) => !file && /^(import |\$ )/.test(text);

const fold = (text) => text.replace(/\s+/g, " ").trim();

/** Runs examples in order, in a folder below the project where the package is installed. */
export function runExamples(examples, project, name) {
  const cwd = join(project, name);
  mkdirSync(cwd, { recursive: true });
  const env = {
    ...process.env,
    HOME: cwd,
    NO_COLOR: "1",
    PATH: join(project, "node_modules", ".bin") + delimiter + process.env.PATH,
  };
  const run = (program, words) =>
    spawnSync(program, words, {
      cwd,
      env,
      encoding: "utf8",
      timeout: 100_000,
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
  for (const { file, text } of examples) {
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    } else if (text.startsWith("import ")) {
      writeFileSync(join(cwd, "example.mjs"), text);
      const { status, stdout, stderr } = run(process.execPath, ["example.mjs"]);
      const expected = [...text.matchAll(/\/\/ =>(.*)/g)].map(([, output]) => output).join(" ");
      expect({ status, stderr, stdout: fold(stdout) }, text).toEqual({ status: 0, stderr: "", stdout: fold(expected) });
    } else if (text.startsWith("$ ")) {
      const commands = [...text.matchAll(/^\$ (.*)/gm)].map(([, command]) => command);
      const script = commands.map((command) => `${command}\necho $? >&3`);
      const { stdout, output } = run("bash", ["-c", ["set -o pipefail; exec 2>&1", ...script].join("\n")]);
      const statuses = output[3].split("\n");
      expect(
        commands.map((command, index) => [command, statuses[index] !== "0"]),
        stdout,
      ).toEqual(commands.map((command) => [command, /# fails$/.test(command)]));
      // A line of three dots stands for any lines.
      const parts = text.replace(/^\$ .*/gm, "").split(/^\s*\.\.\.$/m);
      const pattern = parts
        .map((part) => fold(part).replace(/[^\w ]/g, (sign) => (sign > "~" ? sign : `\\${sign}`)))
        .join(".*");
      expect(fold(stdout), text).toMatch(new RegExp(`^${pattern}$`));
    }
  }
}
