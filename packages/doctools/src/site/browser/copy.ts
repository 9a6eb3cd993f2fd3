import { make } from "./dom.ts";

const NOTICE_MS = 1600;

export function addCopyButtons(): void {
  for (const example of document.querySelectorAll<HTMLElement>("pre.doctools_example")) {
    const isSession = example.dataset.language === "shell";
    const label = isSession ? "Copy the commands" : "Copy the example";
    const notice = make("span", { role: "status" });
    const button = make("button", { type: "button", class: "copy-button", "aria-label": label, title: label }, notice);
    const frame = make("div", { class: "example-frame" });
    example.replaceWith(frame);
    frame.append(example, button);
    button.addEventListener("click", async () => {
      const text = example.textContent ?? "";
      try {
        await navigator.clipboard.writeText(isSession ? commandsOf(text) : text);
        notice.textContent = "Copied";
      } catch {
        // Plain http has no clipboard, and a user may refuse it.
        getSelection()?.selectAllChildren(example);
        notice.textContent = "Selected: copy it now";
      }
      setTimeout(() => notice.replaceChildren(), NOTICE_MS);
    });
  }
}

function commandsOf(session: string): string {
  return session.match(/(?<=^\$ )(?:.*\\\n)*.*/gm)?.join("\n") ?? session;
}
