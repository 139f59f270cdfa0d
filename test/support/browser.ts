import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { scratch } from "./command.js";

/** The document of a page in the scratch folder, once Chromium has loaded it and run its scripts. */
export function documentOf(page: string): string {
  const flags = [
    "--headless",
    "--no-sandbox",
    "--disable-gpu",
    `--user-data-dir=${join(scratch, "profile")}`,
    "--dump-dom",
  ];
  return execFileSync("chromium", [...flags, `file://${join(scratch, page)}`], {
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 26,
  });
}

/** Chromium from the PATH, kept from the calls home that it makes by itself. */
export function launch(): Promise<Browser> {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  return chromium.launch({ executablePath, args });
}
