import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { built, json, output, root, timeless } from "../support/programs.mjs";

export const version = output("--version").trim().split(" ")[1];

/** What the examples of docs/api.md solve, and what the command line makes of it. */
export const link = "#v=1&n=60&seed=7&generations=20";
export const expected = timeless(json(["solve", link]));

export function packaged(ending) {
  const names = readdirSync(built("packages")).filter((name) => name.endsWith(ending) && name.includes(version));
  assert.equal(names.length, 1, `one package that ends in ${ending}`);
  return built("packages", names[0]);
}

/** Runs a program in `cwd`, and returns what it prints. */
export function inFolder(cwd, program, ...words) {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, encoding: "utf8", maxBuffer: 1e9 });
  assert.equal(status, 0, `${program}: ${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

/** The code blocks of one language in a page of the manual. */
export function examples(language, page = "docs/api.md") {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"));
  return [...blocks].map((block) => block[1]);
}

/** Those of today's manuals and of the first release's, each once. */
export function everyExample(language) {
  const pages = ["docs/api.md", "web/library/README.md", "tests/stored/1.0.0/examples.md"];
  return [...new Set(pages.flatMap((page) => examples(language, page)))];
}

export function assertLicences(text, ...libraries) {
  const sections = text.split(/^======== (.*) ========$/m);
  assert.match(sections[0], /MIT License/);
  for (const library of ["{fmt}", "JSON for Modern C++", "pugixml", ...libraries]) {
    const at = sections.findIndex((name, index) => index % 2 === 1 && name.startsWith(library));
    assert.match(at > 0 ? sections[at + 1] : "", /permission is hereby granted|redistribution and use/i, library);
  }
}
