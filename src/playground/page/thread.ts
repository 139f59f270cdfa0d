/** A worker whose jobs are called like functions. It starts when it is first needed, and again after a stop. */

import type { Call, Reply } from "../messages.js";
import { element } from "./dom.js";

type Script = "prover" | "graphviz";
type Job = (...args: never[]) => unknown;

const addresses = new Map<Script, Promise<string>>();

/** A page that is opened from the disk may not start a worker from a file. So the file hands its code over. */
function addressOf(name: Script): Promise<string> {
  const address =
    addresses.get(name) ??
    new Promise<string>((resolve, reject) => {
      const script = element("script", { src: `stoup-${name}.js` });
      script.addEventListener("load", () => {
        const code = `(${Reflect.get(script, "work")})()`;
        resolve(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
      });
      script.addEventListener("error", () => {
        addresses.delete(name);
        reject(new Error(`the file stoup-${name}.js did not load; is the server still running?`));
      });
      document.head.append(script);
    });
  addresses.set(name, address);
  return address;
}

export class Thread<Jobs extends Record<keyof Jobs, Job>> {
  private worker?: Worker;
  private calls = 0;
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(why: unknown): void }>();

  constructor(private readonly script: Script) {}

  /** An abort ends the worker at once, and with it every call that waits for it. */
  async call<Name extends keyof Jobs & string>(
    signal: AbortSignal | undefined,
    job: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const address = await addressOf(this.script);
    signal?.throwIfAborted();
    this.worker ??= this.start(address);
    const call: Call = { id: this.calls++, job, args };
    const stop = (): void => this.end(signal?.reason);
    signal?.addEventListener("abort", stop);
    this.worker.postMessage(call);
    try {
      return await new Promise((resolve, reject) => this.waiting.set(call.id, { resolve, reject }));
    } finally {
      this.waiting.delete(call.id);
      signal?.removeEventListener("abort", stop);
    }
  }

  private start(address: string): Worker {
    const worker = new Worker(address);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      const caller = this.waiting.get(data.id);
      if ("failure" in data) caller?.reject(new Error(data.failure));
      else caller?.resolve(data.value);
    });
    worker.addEventListener("error", ({ message }) =>
      this.end(new Error(message ?? "its worker did not start")),
    );
    return worker;
  }

  private end(why: unknown): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(why);
  }
}

export const isAbort = (error: unknown): boolean => (error as Error).name === "AbortError";
