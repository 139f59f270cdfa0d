/** Serves the site on this machine. A request is looked up among the site's names, and never becomes a path. */

import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../core/errors.js";
import { INDEX, type Site } from "./site.js";

const HOST = "127.0.0.1";
/** The same one each time, so that links keep working. */
const USUAL_PORT = 8400;

const FAULTS: Record<string, string> = { EADDRINUSE: "is in use", EACCES: "needs more rights" };

/** Gives the page's address once the server listens. */
export async function serve(site: Site, port?: number): Promise<string> {
  const server = createServer((request, response) => respond(site, request, response));
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), "listening");
  } catch (error) {
    if (port === undefined) return serve(site, 0);
    const { code = "", message } = error as NodeJS.ErrnoException;
    const fault = FAULTS[code] ?? `cannot be opened (${message})`;
    throw new InputError(`port ${port} ${fault}; choose another, or --port 0 for a free one`);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

function respond(site: Site, { method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, type: string, content: Buffer | string): void => {
    response.writeHead(status, {
      Allow: "GET, HEAD",
      "Cache-Control": "no-cache",
      "Content-Length": Buffer.byteLength(content),
      "Content-Type": `${type}; charset=utf-8`,
      "X-Content-Type-Options": "nosniff",
    });
    response.end(content);
  };
  const [path] = url.split("?", 1);
  const file = path.startsWith("/") ? site.get(path.slice(1) || INDEX) : undefined;
  if (method !== "GET" && method !== "HEAD") send(405, "text/plain", "Only GET and HEAD are taken.\n");
  else if (file) send(200, file.type, file.content);
  else send(404, "text/plain", "The playground has no such file.\n");
}
