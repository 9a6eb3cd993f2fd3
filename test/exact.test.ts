import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { hasChromium, launchChromium } from "./support/browser.ts";

const program = `
  import { matrices, QQ } from "tcllib-ts/math-exact";
  const { hilbert, inverse } = matrices(QQ);
  let engine = "WebAssembly";
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  } catch {
    engine = "JavaScript";
  }
  document.title = engine + " " + inverse(hilbert(30)).flat().reduce(QQ.add);
`;

test.skipIf(!hasChromium).each([
  ["WebAssembly", "'unsafe-inline' 'wasm-unsafe-eval'"],
  ["JavaScript", "'unsafe-inline'"],
])("a browser bundle inverts Hilbert's matrix in %s", async (engine, policy) => {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: fileURLToPath(new URL("../", import.meta.url)) },
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="script-src ${policy}"><script>${outputFiles[0].text}</script>`,
    );
    // The entries of the inverse add up to the square of the order.
    expect(await page.title()).toBe(`${engine} 900`);
  } finally {
    await browser.close();
  }
});
