/** Keeps what was made from a text, such as a parsed script. It starts afresh when full, so that memory is bounded. */
export class Memo<Made> {
  private readonly made = new Map<string, Made>();

  constructor(private readonly capacity: number) {}

  get(text: string, make: (text: string) => Made): Made {
    return this.made.get(text) ?? this.set(text, make(text));
  }

  set(text: string, made: Made): Made {
    if (this.made.size >= this.capacity) this.made.clear();
    this.made.set(text, made);
    return made;
  }
}
