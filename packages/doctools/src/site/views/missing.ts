import { titleBlock } from "./parts.ts";
import type { View } from "./view.ts";

export function missingView(path: string): View {
  const title = "No such page";
  return { path, title, main: [titleBlock(title, "Nothing in the manual has this address.")] };
}
