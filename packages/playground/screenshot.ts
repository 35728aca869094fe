/** Takes the picture of the built page that the README shows. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-quic"] });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(new URL("dist/index.html", import.meta.url).href);
await page.getByRole("button", { name: "Unsorted keys" }).click();
await page.waitForSelector('form[aria-busy="false"] #difference li');
const path = fileURLToPath(new URL("../../docs/playground.png", import.meta.url));
await page.screenshot({ path });
await browser.close();
// The picture is part of the package, and is a third of the size with a palette.
execFileSync("pngquant", ["--force", "--output", path, "64", path]);
