/** Remakes docs/playground.png. */

import { join } from "node:path";
import { launch } from "./browser.js";
import { playground, ROOT } from "./command.js";

const [{ child, url }, browser] = await Promise.all([playground(), launch()]);
const page = await browser.newPage({ viewport: { width: 1000, height: 1000 } });
await page.goto(`${url}#logic=S4&formula=<>[]p -> []<>p`);
await page.locator("#weakest-note .link").first().waitFor();
await page.locator("#stop:disabled").waitFor();
await page.getByRole("radio", { name: "□p", exact: true }).dispatchEvent("click");
const { y = 0, height = 0 } = (await page.locator(".truth").boundingBox()) ?? {};
const clip = { x: 0, y: 0, width: 1000, height: y + height + 12 };
await page.screenshot({ path: join(ROOT, "docs/playground.png"), fullPage: true, clip });
child.kill();
await browser.close();
