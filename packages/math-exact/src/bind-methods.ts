/** Lets methods be taken off their object, as in `const { det } = matrices(QQ)` or `row.map(QQ.toString)`. */
export function bindMethods(target: object): void {
  for (let level = Object.getPrototypeOf(target); level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value !== "function" || name === "constructor" || Object.hasOwn(target, name)) continue;
      Object.defineProperty(target, name, { value: value.bind(target), writable: true, configurable: true });
    }
  }
}
