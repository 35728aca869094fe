/** Writes the page as one file, with a policy under which it can load nothing and send nothing. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function bundled(entry: string, define: Record<string, string> = {}): string {
  return buildSync({ entryPoints: [here(entry)], bundle: true, minify: true, target: "es2022", write: false, define })
    .outputFiles[0].text;
}

function allowed(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

const script = bundled("page/main.ts", { WORKER_SOURCE: JSON.stringify(bundled("worker/main.ts")) }).replaceAll(
  "<!--",
  "\\x3c!--",
);
const style = bundled("page/style.css");
const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; worker-src blob:; base-uri 'none'; form-action 'none'`;
const page = readFileSync(here("page/index.html"), "utf8")
  .replace(
    "</head>",
    () => `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${style}</style></head>`,
  )
  .replace("</body>", () => `<script>${script}</script></body>`);

mkdirSync(here("../dist"), { recursive: true });
writeFileSync(here("../dist/index.html"), page);
