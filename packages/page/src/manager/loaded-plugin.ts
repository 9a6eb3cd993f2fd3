import { closestName } from "@tcllib-ts/tcl";
import type { PluginBase, PluginKind } from "./plugin.ts";
import { PageError } from "./reports.ts";

/**
 * A plugin in one manager, with its settings. Its members are those that tcllib's manager has three times over, with
 * the prefixes r, w and t.
 */
export class LoadedPlugin<Plugin extends PluginBase = PluginBase> {
  private readonly values = new Map<string, string[]>();
  private isTimed = false;
  private milliseconds?: number;

  /** @internal */
  constructor(
    readonly kind: PluginKind,
    readonly name: string,
    /** The plugin itself. */
    readonly plugin: Plugin,
  ) {}

  /** A name for people. */
  get label(): string {
    return this.plugin.label;
  }

  /** The options that it understands, as they are written on a command line. */
  get options(): string[] {
    return Object.keys(this.plugin.options ?? {}).map((name) => `--${name}`);
  }

  /** Whether {@link time} has an effect. */
  get timeable(): boolean {
    return this.plugin.timeable !== false;
  }

  /**
   * Sets options, named with or without their dashes. Throws a {@link PageError} for a wrong name or value.
   * @example
   * import { PluginManager } from "tcllib-ts/page";
   * const writer = await new PluginManager().writer("me");
   * console.log(writer.configure({ package: "digits" }).options); // => [ '--package', '--copyright' ]
   */
  configure(options: Readonly<Record<string, string>>): this {
    const declared = this.plugin.options ?? {};
    for (const [flag, value] of Object.entries(options)) {
      const name = flag.replace(/^--?/, "");
      if (!Object.hasOwn(declared, name)) {
        const meant = closestName(`--${name}`, this.options);
        const advice = meant ? `did you mean ${meant}?` : `it has ${this.options.join(", ") || "none"}`;
        throw new PageError(`${this} has no option ${flag}; ${advice}`);
      }
      const { choices } = declared[name];
      if (choices && !choices.includes(value)) {
        throw new PageError(`the option --${name} of ${this} takes ${choices.join(" or ")}, not "${value}"`);
      }
      this.values.set(name, [...this.valuesOf(name), String(value)]);
    }
    return this;
  }

  /** Has the plugin's runs timed from now on, if it is timeable. */
  time(): this {
    this.isTimed = this.timeable;
    return this;
  }

  /** How long the last timed run took, in milliseconds. */
  getTime(): number | undefined {
    return this.milliseconds;
  }

  /** The plugin's manual page with its options, in doctools. */
  async help(): Promise<string> {
    return (await import("./help.ts")).helpPage(this.kind, this.name, this.plugin);
  }

  /** Names the plugin in a message. */
  toString(): string {
    return `the ${this.kind} "${this.name}"`;
  }

  /** @internal */
  valuesOf(name: string): readonly string[] {
    return this.values.get(name) ?? [];
  }

  /** @internal */
  async timed<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await run();
    if (this.isTimed) this.milliseconds = performance.now() - start;
    return result;
  }
}
