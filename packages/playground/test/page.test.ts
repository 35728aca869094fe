import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { encode } from "@cbor-profiles/cbor";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { probeScript } from "../../../conformance/src/probe-script.js";
import { issue, issuerFor } from "../../cose/test/issuer.js";

const PAGE = new URL("../dist/index.html", import.meta.url).href;
const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));

if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error("No Chromium was found");
if (!executablePath)
  process.stderr.write("No Chromium was found on PATH or in CHROMIUM, so the playground's tests are skipped.\n");

describe.runIf(executablePath)("in Chromium", () => {
  let browser: Browser;
  let page: Page;
  let incidents = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-quic"] });
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    await page.context().close();
    expect(incidents).toEqual([]);
  });

  const settled = () => page.waitForSelector('form[aria-busy="false"]', { timeout: 60_000 });
  const text = (selector) =>
    page
      .locator(selector)
      .allTextContents()
      .then((parts) => parts.join(""));
  const copied = () => page.evaluate(() => navigator.clipboard.readText());

  async function open(fragment = "", options = {}) {
    page = await (
      await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options })
    ).newPage();
    incidents = [];
    page.on("pageerror", (error) => incidents.push(error.message));
    page.on("dialog", (dialog) => incidents.push(dialog.message()));
    page.on("request", (request) => /^(file|blob):/.test(request.url()) || incidents.push(request.url()));
    await page.goto(PAGE + fragment);
    await settled();
  }

  async function act(action) {
    await action;
    await settled();
  }

  const press = (name) => page.getByRole("button", { name, exact: true }).click();

  const refusing = () =>
    page.locator('[data-verdict="bad"]').evaluateAll((boxes) => boxes.map((box) => box.dataset.profile));

  test.each([
    [
      "Unsorted keys",
      ["cde", "deterministic", "dcbor", "length-first", "ctap2", "dag-cbor", "drisl", "cbor-core", "bc-dcbor"],
      "a262696407646e616d6563416461",
    ],
    ["2.0", ["dcbor", "dag-cbor", "drisl", "bc-dcbor"], "830102f94100"],
    [
      "A NaN payload",
      ["ordinary", "deterministic", "dcbor", "length-first", "dag-cbor", "drisl", "bc-dcbor"],
      "f97e00",
    ],
    ["Decomposed text", ["dcbor", "bc-dcbor"], "65436166c3a9"],
  ])("the example %s shows who refuses it, and its converted bytes", async (name, profiles, converted) => {
    await open();
    await act(page.getByRole("button", { name, exact: true }).click());
    expect(await refusing()).toEqual(profiles);
    expect(await text('[data-profile="dcbor"] .verdict')).toMatch(/^✕/);
    expect(await page.locator("#converted mark").count()).toBe(1);
    await page.click("#copy-converted");
    expect(await copied()).toBe(converted);
  });

  const TOKEN = `#input=${encodeURIComponent(`18([<<{4: 'k', 1: -7}>>, {}, <<{4: 1_0, 1: "${"a".repeat(200)}", 3: 0_0, 2: 0_0}>>, h'00'])`)}`;
  const ANSWER = ["#input", "#violations .headline", "#violations li"];

  test.each([
    [1366, 768, [...ANSWER, "#bytes .selected"]],
    [390, 844, ANSWER],
  ])("at %i by %i, the first screen has %j", async (width, height, selectors) => {
    for (const fragment of ["", TOKEN, "#input=a2616201616102&other=a2616102616201"]) {
      await open(fragment, { viewport: { width, height } });
      for (const selector of selectors) {
        const box = await page.locator(selector).first().boundingBox();
        expect([selector, box.y >= 0 && box.y + box.height <= height && box.x + box.width <= width]).toEqual([
          selector,
          true,
        ]);
      }
    }
  });

  test.each([
    ["Compare", "other"],
    ["Schema", "schema"],
    ["Verify", "key"],
  ])("%s takes one key, and opens its input near the main one", async (name, id) => {
    await open("", { viewport: { width: 390, height: 844 } });
    await page.getByRole("button", { name, exact: true }).press("Enter");
    const [main, own] = await Promise.all(["input", id].map((one) => page.locator(`#${one}`).boundingBox()));
    expect([await page.evaluate(() => document.activeElement.id), own.y - main.y - main.height < 150]).toEqual([
      id,
      true,
    ]);
  });

  test("a link opens what it sets", async () => {
    await open("#input=01&profile=dcbor&other=1801&schema=a%3Dint&from=hex&embedded=all");
    const shown = ["#difference .headline", "#schema-outcome .headline", '[name="from"]', "#key"];
    expect(await Promise.all(shown.map((one) => page.isVisible(one)))).toEqual([true, true, true, false]);
  });

  test("each violation and the notation appear once", async () => {
    await open(`${TOKEN}&schema=${encodeURIComponent("a = #6.18([bytes .cde any, * any])")}`);
    const all = await text("main");
    expect(["Byte 7 at", "18(["].map((words) => all.split(words).length - 1)).toEqual([1, 1]);
  });

  test("placeholders have the contrast that WCAG asks of text, in the dark theme", async () => {
    await open("", { colorScheme: "dark" });
    const colors = await page
      .locator("[placeholder]")
      .evaluateAll((fields) =>
        fields.map((field) => [
          getComputedStyle(field, "::placeholder").color,
          getComputedStyle(field).backgroundColor,
        ]),
      );
    const luminance = (color) =>
      color
        .match(/\d+/g)
        .slice(0, 3)
        .reduce((sum, part, index) => sum + [0.2126, 0.7152, 0.0722][index] * ((part / 255 + 0.055) / 1.055) ** 2.4, 0);
    expect(colors.length).toBe(6);
    for (const [ink, paper] of colors) expect((luminance(ink) + 0.05) / (luminance(paper) + 0.05)).toBeGreaterThan(4.5);
  });

  test("a violation lights its place in both views, by keyboard", async () => {
    await open("#input=821801fa3fc00000");
    expect([await text("#bytes .selected"), await text("#notation .selected")]).toEqual(["1801", "1_0"]);
    await page.focus("#violations input");
    await act(page.keyboard.press("ArrowDown"));
    expect([await text("#bytes .selected"), await text("#notation .selected")]).toEqual(["fa3fc00000", "1.5_2"]);
    await page.focus('input[value="cde"]');
    await act(page.keyboard.press("ArrowDown"));
    expect(await text("#violations .headline")).toContain("Not deterministic");
  });

  test("every profile can be clicked, on a phone too", async () => {
    for (const width of [1200, 360]) {
      await open("", { viewport: { width, height: 800 }, colorScheme: "dark" });
      for (const radio of await page.locator('[name="profile"]').all()) await act(radio.check({ timeout: 5000 }));
      await act(page.getByRole("button", { name: "A CWT" }).click());
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });

  test("a second input, a COSE message and a schema are explained", async () => {
    await open("#input=f94000");
    await press("Compare");
    await act(page.fill("#other", "+kAAAAA="));
    expect(await text("#difference")).toMatch(/same value.*float-width/);
    await press("Schema");
    await act(page.fill("#schema", "a = int"));
    expect(await text("#schema-outcome")).toContain("expected a, found the float 2.0");
    await act(page.getByRole("button", { name: "A CWT" }).click());
    expect([await text("#cose"), await text("#violations"), await text("#notation")]).toEqual([
      expect.stringContaining("Valid CWT (sign1), but not cde"),
      expect.stringContaining("protected layer"),
      expect.stringMatching(/ES256[\s\S]*exp/),
    ]);
  });

  test("each profile has one verdict, which says how deep it looked", async () => {
    await open(`#input=${encodeURIComponent("18([<<{4: h'', 1: -7}>>, {}, '', ''])")}`);
    expect([await refusing(), await text("#violations .headline"), await text("#cose .headline")]).toEqual([
      expect.arrayContaining(["cde"]),
      expect.stringMatching(/Not cde.*inside byte strings/),
      expect.stringContaining("but not cde"),
    ]);
    await press("Options");
    await act(page.selectOption('[name="embedded"]', "none"));
    expect(await refusing()).not.toContain("cde");
    expect(await text("#violations .headline")).toMatch(/conform to cde. 1 byte string .* not opened/);
    expect(await text("main")).not.toMatch(/not cde/i);
  });

  test("a key tells whether a message is genuine, and stays out of links", async () => {
    const issuer = issuerFor(-7);
    await open(`#input=${Buffer.from(issue(issuer)).toString("hex")}`);
    await press("Verify");
    await act(page.fill("#key", issuer.publicKey.export({ type: "spki", format: "pem" })));
    expect(await text("#authenticity")).toContain("Genuine");
    await page.click("#copy-link");
    expect(await copied()).not.toContain("PUBLIC");
    await act(page.fill("#key", JSON.stringify(issuerFor(-7).jwk)));
    expect(await text("#authenticity")).toMatch(/Not genuine.*bytes to be signed: 846a/);
    await act(page.fill("#key", "07".repeat(32)));
    expect(await text("#authenticity")).toMatch(/Cannot tell.*the key is no COSE key/);
  });

  test("a wrapper offers its parts, and the COSE in one is found", async () => {
    // {"a": [<<{1: -7}>>, {}, null, '']}
    await open(`#input=${encodeURIComponent('{"doc": "a161618443a10126a0f640"}')}`);
    expect(await text("#violations")).toContain("made from the JSON");
    await act(page.getByRole("button", { name: "$.doc" }).click());
    expect(await text("#status")).toContain("JSON, then $.doc as hex");
    expect(await text("#cose")).toMatch(/Byte 3 at \$\.a: Valid COSE \(sign1\)/);
    await open("#input=NZCP:/1/UIASMBCC7P7Q");
    expect(await text("#notation")).toContain("h'fbff'");
  });

  test("a link carries the input, and leaves the address alone", async () => {
    await open("#input=+kAAAAA=");
    expect(await text("#status")).toBe("Read as base64: 5 bytes.");
    await act(page.fill("#input", '"a&profile=b 100%"'));
    await page.click("#copy-link");
    expect(page.url()).toBe(`${PAGE}#input=+kAAAAA=`);
    await open((await copied()).slice(PAGE.length));
    expect(await page.inputValue("#input")).toBe('"a&profile=b 100%"');
  });

  // The link and its bytes are from the AT Protocol's data model fixtures.
  test.each([
    ["atproto-json", "drisl", (cid) => ({ l: { $link: cid } })],
    ["dag-json", "dag-cbor", (cid) => ({ l: { "/": cid } })],
  ])("%s is read with its links, and shown again", async (form, profile, withLink) => {
    const value = withLink("bafyreidfayvfuwqa7qlnopdjiqrxzs6blmoeu4rujcjtnci5beludirz2a");
    await open(`#profile=${profile}&input=${encodeURIComponent(JSON.stringify(value))}`);
    expect(await text("#status")).toContain(form);
    expect(await text("#notation")).not.toContain("42(");
    await press("Options");
    await act(page.selectOption('[name="from"]', form));
    await page.click("#copy-converted");
    expect(await copied()).toBe(
      "a1616cd82a5825000171122065062a5a5a00fc16d73c6944237ccbc15b1c4a7234489336891d091741a239d0",
    );
    expect(JSON.parse(await text("#converted-json"))).toEqual(value);
  });

  test("half-typed input gets a quiet message", async () => {
    await open();
    await act(page.fill("#input", '{"a": [1,'));
    expect([await text("#status"), await refusing(), await page.isVisible("#details")]).toEqual([
      expect.stringMatching(/^Not readable yet/),
      [],
      false,
    ]);
  });

  test("pasted markup stays text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    await open(`#input=${encodeURIComponent(`{"${markup}": 1_0, "a": 0}`)}&schema=${encodeURIComponent(markup)}`);
    expect([await text("#notation"), await text("#violations")]).toEqual([
      expect.stringContaining(markup),
      expect.stringContaining(markup),
    ]);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("a dropped file is read", async () => {
    await open();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.of(0x18, 0)], "zero.cbor"));
      return transfer;
    });
    await page.dispatchEvent("#input", "drop", { dataTransfer });
    await page.getByText("Read as binary: 2 bytes.").waitFor();
  });

  test("a 5 MB file is worked on away from the page, which shows only a part of it", async () => {
    await open();
    const buffer = Buffer.from(encode(Array.from({ length: 220_000 }, (_, id) => ({ name: "a record", id }))));
    await page.setInputFiles('input[type="file"]', { name: "large.cbor", mimeType: "application/cbor", buffer });
    await page.getByText(`Read as binary: ${buffer.length} bytes.`).waitFor({ timeout: 100_000 });
    expect([buffer.length > 5e6 - 1e5, page.workers().length, (await text("main")).length < 200_000]).toEqual([
      true,
      1,
      true,
    ]);
    expect(await text("#violations .headline")).toContain("over 100 violations");
  });

  test("the codec's vectors pass", async () => {
    await open();
    const script = probeScript("globalThis.probing = run();", { platform: "browser" });
    const { passed, failures } = await page.evaluate(`${script}; globalThis.probing`);
    expect([passed > 700, failures]).toEqual([true, []]);
  });
});
