import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import test from "node:test";
import { root, scratchFolder } from "../support/programs.mjs";

const SOURCES = [
  "core/operators/draws.cpp",
  "core/operators/permutation_crossovers.cpp",
  "core/operators/vector/vector128.cpp",
  "core/support/instruction_set.cpp",
  "core/support/large_block.cpp",
  "tests/reference/plain_crossovers.cpp",
  "tests/processors/fastest.cpp",
];

test("an ARM processor takes the NEON code, which agrees with the plain crossovers", (t) => {
  const program = join(scratchFolder(t), "fastest");
  const flags = ["-std=c++20", "-O1", "-Wall", "-Wextra", "-Werror", "-static", `-I${root}`, "-o", program];
  const input = SOURCES.map((source) => `#include "${source}"\n`).join("");
  execFileSync("aarch64-linux-gnu-g++", [...flags, "-x", "c++", "-"], { input });
  assert.equal(execFileSync("qemu-aarch64", [program], { encoding: "utf8" }), "128-bit: agrees\n");
});
