import { PageError } from "@tcllib-ts/page";
import { closestName } from "@tcllib-ts/tcl";

/** A plugin that was asked for, with the options that followed it. */
export interface Choice {
  name: string;
  options: [flag: string, value: string][];
}

/** What a command line asks for. */
export interface Request {
  /** The first of the options that ask for something other than a run. */
  query?: "help" | "version" | "list";
  reader: Choice;
  transforms: Choice[];
  writer: Choice;
  input: string;
  output: string;
  encoding?: string;
  progress: boolean;
  timing: boolean;
  debug: boolean;
  log: boolean;
  /** What is wrong with the command line. It does not stop a query. */
  fault?: unknown;
}

const SPELLINGS = {
  help: ["-h", "--help", "-?"],
  version: ["-V", "--version"],
  list: ["--list"],
  reader: ["-r", "-rd", "--reader"],
  writer: ["-w", "-wr", "--writer"],
  transform: ["-t", "-tr", "--transform"],
  configuration: ["-c", "--configuration"],
  encoding: ["--input-encoding"],
  append: ["-a", "--append"],
  prepend: ["-p", "--prepend"],
  reset: ["--reset"],
  progress: ["-P"],
  timing: ["-T"],
  debug: ["-D"],
  verbose: ["-v", "--verbose", "--log"],
  quiet: ["-q", "--quiet", "--nolog"],
};

const MEANINGS = new Map(
  Object.entries(SPELLINGS).flatMap(([meaning, flags]) =>
    flags.map((flag) => [flag, meaning as keyof typeof SPELLINGS]),
  ),
);

const choose = (name: string): Choice => ({ name, options: [] });

/** Order matters, and plugins bring options of their own, which is more than a library for arguments can do. */
class ArgumentReader {
  readonly request: Request = {
    reader: choose("peg"),
    transforms: [],
    writer: choose("me"),
    input: "-",
    output: "-",
    progress: false,
    timing: false,
    debug: false,
    log: false,
  };
  private readonly paths: string[] = [];
  /** The words still to be read, each with the configurations that it came from. */
  private readonly words: { text: string; origins: string[] }[];
  private latest?: Choice;
  private prepends = false;
  private namesPlugins = false;

  constructor(
    words: readonly string[],
    private readonly configuration: (name: string) => Promise<string[]>,
  ) {
    this.words = words.map((text) => ({ text, origins: [] }));
  }

  async read(): Promise<Request> {
    await this.readWords();
    if (!this.namesPlugins) {
      this.words.push(...["-c", "peg"].map((text) => ({ text, origins: [] })));
      await this.readWords();
    }
    const [input = "-", output = "-", extra] = this.paths;
    if (extra !== undefined)
      this.request.fault ??= new PageError(`"${extra}" is one file too many: give an input and an output`);
    return { ...this.request, input, output };
  }

  private async readWords(): Promise<void> {
    for (let word = this.words.shift(); word; word = this.words.shift()) {
      const { text, origins } = word;
      if (text === "--") this.paths.push(...this.words.splice(0).map((rest) => rest.text));
      else if (text === "-" || !text.startsWith("-")) this.paths.push(text);
      else await this.readOption(text, origins).catch((fault: unknown) => (this.request.fault ??= fault));
    }
  }

  private valueOf(flag: string): string {
    const word = this.words.shift();
    if (!word) throw new PageError(`the option ${flag} needs a value`);
    return word.text;
  }

  private async readOption(flag: string, origins: string[]): Promise<void> {
    const { request } = this;
    const [, name, value] = /^(--[^=]+)=(.*)/s.exec(flag) ?? [];
    if (name) {
      this.words.unshift({ text: value, origins });
      return this.readOption(name, origins);
    }
    const meaning = MEANINGS.get(flag);
    switch (meaning) {
      case "help":
      case "version":
      case "list":
        request.query ??= meaning;
        break;
      case "reader":
      case "writer":
        request[meaning] = this.plugin(flag);
        break;
      case "transform":
        request.transforms[this.prepends ? "unshift" : "push"](this.plugin(flag));
        break;
      case "configuration":
        await this.expand(this.valueOf(flag), origins);
        break;
      case "encoding":
        request.encoding = this.valueOf(flag);
        break;
      case "append":
      case "prepend":
        this.prepends = meaning === "prepend";
        break;
      case "reset":
        request.transforms = [];
        this.namesPlugins = true;
        break;
      case "progress":
      case "timing":
      case "debug":
        request[meaning] = true;
        break;
      case "verbose":
      case "quiet":
        request.log = meaning === "verbose";
        break;
      default:
        this.pluginOption(flag);
    }
  }

  private plugin(flag: string): Choice {
    this.namesPlugins = true;
    this.latest = choose(this.valueOf(flag));
    return this.latest;
  }

  private pluginOption(flag: string): void {
    const meant = flag.length > 3 && closestName(flag, MEANINGS.keys());
    const advice = meant
      ? `did you mean ${meant}?`
      : "a plugin's option goes after the plugin, and -h lists the others";
    if (!this.latest || this.words.length === 0) {
      throw new PageError(
        this.latest && !meant ? `the option ${flag} needs a value` : `unknown option ${flag}; ${advice}`,
      );
    }
    this.latest.options.push([flag, this.valueOf(flag)]);
  }

  private async expand(name: string, outer: string[]): Promise<void> {
    const origins = [...outer, name];
    if (outer.includes(name)) throw new PageError(`a configuration includes itself: ${origins.join(" -> ")}`);
    const words = await this.configuration(name);
    this.words.unshift(...words.map((text) => ({ text, origins })));
  }
}

/** Reads a command line in order. `configuration` gives the words that a `-c` stands for. */
export function readArguments(
  words: readonly string[],
  configuration: (name: string) => Promise<string[]>,
): Promise<Request> {
  return new ArgumentReader(words, configuration).read();
}
