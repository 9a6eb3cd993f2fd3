import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Preview } from "@tcllib-ts/doctools/site";

const LOOPBACK = "127.0.0.1";
const FIRST_PORT = 8000;
const PORTS_TO_TRY = 50;

/** Another site could point a name of its own at this machine, and then read the pages. Any port will do, for tunnels. */
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".gif": "image/gif",
  ".ico": "image/x-icon",
  ".pdf": "application/pdf",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};
const PLAIN_TEXT = "text/plain; charset=utf-8";

const HEADERS = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  // The search index is a script, which any other site could otherwise load and read.
  "Cross-Origin-Resource-Policy": "same-origin",
  "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'",
};

/** Answers for a preview's files, and tells the open pages of each new build. */
export class PreviewServer {
  private readonly listeners = new Set<ServerResponse>();
  private readonly server = createServer((request, response) => {
    try {
      this.answer(request, response);
    } catch (error) {
      send(response, 500, PLAIN_TEXT, `${(error as Error).message}\n`);
    }
  });

  constructor(private readonly preview: Preview) {}

  /** Returns the site's address. With no port given, a busy one is passed over. */
  async listen(port?: number): Promise<string> {
    for (let next = port ?? FIRST_PORT; ; next++) {
      try {
        await once(this.server.listen(next, LOOPBACK), "listening");
        return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (code === "EADDRINUSE" && port === undefined && next < FIRST_PORT + PORTS_TO_TRY) continue;
        const cause =
          code === "EADDRINUSE" ? "is in use" : code === "EACCES" ? "is not allowed" : `failed (${message})`;
        throw new Error(`port ${next} ${cause}; choose another with -port, or any free one with -port 0`);
      }
    }
  }

  announce(listeners: Iterable<ServerResponse> = this.listeners): void {
    for (const listener of listeners) listener.write(`retry: 500\ndata: ${this.preview.version}\n\n`);
  }

  private answer({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
    const path = sitePath(url);
    if (!LOCAL_HOST.test(headers.host ?? "")) {
      send(response, 403, PLAIN_TEXT, `This preview answers only as localhost or ${LOOPBACK}.\n`);
    } else if (method !== "GET" && method !== "HEAD") {
      send(response.setHeader("Allow", "GET, HEAD"), 405, PLAIN_TEXT, "A preview can only be read.\n");
    } else if (path === undefined) {
      send(response, 400, PLAIN_TEXT, "This address is malformed.\n");
    } else if (path === this.preview.eventsPath && method === "GET") {
      this.listeners.add(response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" }));
      response.on("close", () => this.listeners.delete(response));
      this.announce([response]);
    } else {
      const content = this.preview.content(path);
      if (content === undefined)
        send(response, 404, TYPES[".html"], this.preview.missingPage(url.slice(1).split("?")[0]));
      else send(response, 200, TYPES[extname(path).toLowerCase()] ?? "application/octet-stream", content);
    }
  }
}

function sitePath(url: string): string | undefined {
  if (!url.startsWith("/")) return undefined;
  try {
    const path = decodeURIComponent(url.slice(1).split("?")[0]);
    return path === "" || path.endsWith("/") ? `${path}index.html` : path;
  } catch {
    return undefined;
  }
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
}
