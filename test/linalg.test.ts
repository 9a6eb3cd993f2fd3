import { spawnSync } from "node:child_process";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasChromium, launchChromium } from "./support/browser.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Defines `fingerprint(n)`: a hash of every bit of many results at order n. It reaches every function of the kernel. */
const WORK = `
  import * as la from "tcllib-ts/math-linearalgebra";
  function fingerprint(n) {
    let state = 1;
    const A = la.mkFromFunction(n, n, () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5);
    const S = la.matmul(A, la.transpose(A));
    const results = [S, la.inverse(A), la.solve(A, A[0]), la.lu(A), la.qr(A), la.cholesky(S), la.ldl(S), la.svd(A), la.eigh(S), la.eig(A)];
    const text = JSON.stringify(results);
    let hash = 0;
    for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
    return hash;
  }
`;
const ORDER = 203;

function inNode(script, ...flags) {
  const args = [...flags, "--input-type=module", "--eval", WORK + script];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: "utf8",
    timeout: 100_000,
  });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const report = (threads) =>
  `(async () => { await la.setThreads(${threads}); return { ...la.kernelInfo(), hash: fingerprint(${ORDER}) }; })()`;
const reportInNode = (threads, ...flags) => inNode(`console.log(JSON.stringify(await ${report(threads)}))`, ...flags);

let expected: { hash: number };
beforeAll(() => {
  expected = reportInNode(1);
});

describe("in Node", () => {
  test("the kernel is WebAssembly, on one thread", () => {
    expect(expected).toMatchObject({ engine: "webassembly", threads: 1 });
  });

  test("without WebAssembly, every bit is the same", () => {
    expect(reportInNode(2, "--no-expose-wasm")).toEqual({ ...expected, engine: "javascript" });
  });

  test.skipIf(!process.getBuiltinModule).each([2, 3])(
    "%i threads change no bit, and let the process end",
    (threads) => {
      expect(reportInNode(threads)).toEqual({ ...expected, threads });
    },
  );

  test.skipIf(!process.getBuiltinModule)("threads can be stopped and started again, and survive an error", () => {
    const seen = inNode(`
      const seen = await Promise.all([2, 1, 3, 2].map((count) => la.setThreads(count)));
      try { la.inverse(la.mkOnes(400)); } catch (error) { seen.push(error.code); }
      seen.push(la.trace(la.matmul(la.mkOnes(700), la.mkOnes(700))));
      console.log(JSON.stringify(seen));
    `);
    expect(seen).toEqual([2, 1, 3, 2, "singular", 490_000]);
  });

  test("thousands of calls, failed ones too, do not grow memory", () => {
    const growth = inNode(
      `const A = la.add(la.mkHilbert(24), la.mkIdentity(24));
      const round = () => {
        la.matmul(A, A); la.lu(A).inverse(); la.svd(A); la.expm(A);
        try { la.inverse(la.mkOnes(24)); } catch {}
      };
      const after = async (rounds) => {
        for (let i = 0; i < rounds; i++) round();
        for (let i = 0; i < 3; i++) { gc(); await new Promise((resolve) => setTimeout(resolve, 20)); }
        return process.memoryUsage().heapUsed + process.memoryUsage().external;
      };
      const before = await after(300);
      console.log((await after(1000)) - before);`,
      "--expose-gc",
    );
    // One matrix lost in each round would make 4.6 MB.
    expect(growth).toBeLessThan(1e6);
  });
});

describe.skipIf(!hasChromium)("in Chromium, from a minified bundle", () => {
  const HEADERS = {
    "/plain": {},
    "/strict": { "Content-Security-Policy": "script-src 'self'" },
    "/isolated": { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
  };
  let browser: Browser;
  let server: Server;

  beforeAll(async () => {
    const { outputFiles, warnings } = await build({
      stdin: { contents: `${WORK}; globalThis.outcome = ${report(2)};`, resolveDir: root },
      bundle: true,
      minify: true,
      platform: "browser",
      write: false,
    });
    expect(warnings).toEqual([]);
    server = createServer(({ url }, response) => {
      const isScript = url === "/bundle.js";
      response.writeHead(200, {
        "Content-Type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
        ...HEADERS[url],
      });
      response.end(isScript ? outputFiles[0].text : '<script src="/bundle.js"></script>');
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  test.each([
    ["/plain", "webassembly", 1],
    ["/strict", "javascript", 1],
    ["/isolated", "webassembly", 2],
  ])("the main thread of %s gets Node's bits from %s on %i thread(s)", async (path, engine, threads) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { timeout: 100_000 });
    expect(await page.evaluate("outcome")).toEqual({ engine, threads, hash: expected.hash });
    await page.close();
  });
});
