import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../src/entries.js";
import { blocksIn, project } from "./manual.js";

const PRELUDE = 'import { deepStrictEqual as $equal, throws as $throws } from "node:assert";\n';

/** A line that ends in `// → value` must give that value, and one that ends in `// throws text` an error with that text. */
function asserted(code) {
  return code
    .replace(/^(.*); \/\/ → (.*)$/gm, "$equal($1, $2);")
    .replace(
      /^(.*); \/\/ throws (.*)$/gm,
      (_, call, text) => `$throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(text)}));`,
    );
}

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

// A schema whose first line names a file is saved as that, with its types beside it.
for (const schema of PAGES.flatMap((page) => blocksIn(page, "cddl"))) {
  const [, name] = /^; (\w+)\.cddl/.exec(schema);
  writeFileSync(join(project, `${name}.cddl`), schema);
  spawnSync(
    join(project, "bin/cbor-profiles"),
    ["types", "--named", "--schema", `${name}.cddl`, "--output", `${name}.ts`],
    {
      cwd: project,
    },
  );
}

test("every program compiles under strict", () => {
  const files = PAGES.flatMap((page) =>
    blocksIn(page, "ts").map((code, index) => {
      const file = join(project, `${basename(page, ".md")}-${index + 1}.mts`);
      writeFileSync(file, code);
      return file;
    }),
  );
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(files.length).toBeGreaterThan(10);
  expect(
    faults.map(
      ({ file, messageText }) => `${basename(file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([]);
});

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = (language) => blocksIn(page, language);

  test("its links lead somewhere", () => {
    const targets = [...text.matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  test("its links to headings find them", () => {
    const missing = [...text.matchAll(/\]\((?!http)([^)#]*)#([^)]+)/g)].filter(([, target, anchor]) => {
      const linked = readFileSync(join(ROOT, target ? join(dirname(page), target) : page), "utf8");
      const headings = [...linked.matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase());
      return !headings.some((title) => title.replace(/[^\w -]/g, "").replaceAll(" ", "-") === anchor);
    });
    expect(missing.map(([link]) => link)).toEqual([]);
  });

  for (const [index, code] of blocks("ts").entries()) {
    test(`program ${index + 1} gives what it says`, () => {
      writeFileSync(join(project, "example.mjs"), PRELUDE + transformSync(asserted(code), { loader: "ts" }).code);
      expect(spawnSync(process.execPath, ["example.mjs"], { cwd: project, encoding: "utf8" })).toMatchObject({
        status: 0,
        stderr: "",
      });
    });
  }

  for (const [, line, output] of blocks("console").flatMap((block) => [
    ...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm),
  ])) {
    test(`${line} prints what it shows`, () => {
      const env = { ...process.env, PATH: join(project, "bin") + delimiter + process.env.PATH };
      expect(spawnSync("sh", ["-c", line], { cwd: project, env, encoding: "utf8" }).stdout.trimEnd()).toBe(
        output.trimEnd(),
      );
    });
  }
});
