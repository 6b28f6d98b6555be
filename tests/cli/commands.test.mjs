import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { cli, json, output, run, scratchFolder, timeless, until } from "../support/programs.mjs";

const link = "index.html#v=1&model=er&n=50&seed=7";
const instance = output("generate --preset paper --n 50 --seed 7");

/** On a pseudo-terminal, with both streams together. */
const onTerminal = (line) => spawnSync("script", ["-qec", `'${cli}' ${line}`, "/dev/null"], { encoding: "utf8" }).stdout;

test("a file, standard input and a link give the same result on any number of threads", (t) => {
  const file = join(scratchFolder(t), "instance.json");
  output(["generate", "--n", "50", "--seed", "7", "-o", file]);
  const result = timeless(json(["solve", file, "--threads", "1"]));
  assert.deepEqual(timeless(json("solve - --threads 3", instance)), result);
  assert.deepEqual(timeless(json(["solve", link])), result);
  assert.equal(result.offspring, 20 * 50 * 250);
  assert.equal(result.history.success_rates.SimX.length, 250);
  assert.equal(result.history.hypervolume.at(-1), result.hypervolume);
});

test("simulate confirms each plan that solve gives", () => {
  for (const { plan, objectives, burned } of json("solve - --generations 20", instance).front) {
    const fire = json(["simulate", link, "--defend", plan.flat().join()]);
    assert.deepEqual([fire.plan, fire.objectives, fire.burned], [plan, objectives, burned]);
  }
});

test("flags override the input, and are asked for when it lacks them", () => {
  const path = "1\n4\n3\nx\n1\n1\n0 1\n1 2\n2 3\n";
  assert.match(run("solve -", path).stderr, /--firefighters/);
  assert.deepEqual(json("solve - --firefighters 1", path).front[0].objectives, [2]);
  assert.deepEqual(json("solve - --firefighters 1 --burning 0", path).front[0].objectives, [3]);
});

test("bad input exits with 2, names the cause and prints no result", () => {
  for (const [words, cause] of [
    ["solve missing.json", /missing\.json: No such file/],
    ["solve - --generations many", /--generations must be a whole number/],
    ["solve - --crossovers CX,ZX", /"ZX"/],
    ["solve - --burning 50", /--burning: there is no vertex "50"/],
    ["solve - --population 100000000 --subproblems 1000", /does not fit in memory/],
    ["solve - -o /missing/out.json", /cannot write/],
    ["solve - --colour red", /--colour/],
    ["simulate - --defend 3,x", /--defend: there is no vertex "x"/],
    ["generate --n 0", /--n must be/],
    ["generate", /--n is required/],
    ["solve #v=1&n=50", /no seed/],
  ]) {
    const { status, stdout, stderr } = run(words, instance);
    assert.deepEqual([status, stdout], [2, ""], words);
    assert.match(stderr, cause);
  }
});

test("a failed command leaves the old output alone", (t) => {
  const folder = scratchFolder(t);
  const file = join(folder, "result.json");
  writeFileSync(file, "precious");
  assert.equal(run(["solve", "-", "-o", file], "{").status, 2);
  assert.equal(readFileSync(file, "utf8"), "precious");
  assert.deepEqual(readdirSync(folder), ["result.json"]);
});

test("Ctrl-C writes the best result so far", async (t) => {
  const file = join(scratchFolder(t), "result.json");
  const child = spawn(cli, ["solve", "#v=1&n=500&seed=1", "--generations", "1000000", "-o", file]);
  const caught = () => readFileSync(`/proc/${child.pid}/status`, "utf8").match(/SigCgt:\s*(\w+)/)[1];
  await until(() => BigInt(`0x${caught()}`) & 2n, "the handler of SIGINT");
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [0, null]);
  const result = JSON.parse(readFileSync(file));
  assert.ok(result.front.length > 0 && result.generations < 1000000);
});

test("a terminal gets a progress bar and a summary", () => {
  const text = onTerminal(`solve '#v=1&n=200&seed=1' --generations 1000000 --time-limit 1.5`);
  assert.match(text, /\[#.*left/);
  assert.match(text, /on the front, hypervolume/);
  assert.match(onTerminal(`solve '${link}' --generations 1 --json`), /"format_version": 1/);
});

test("help shows examples", () => {
  for (const command of ["generate", "solve", "simulate"]) {
    assert.match(output([command, "--help"]), new RegExp(`Examples:\\n +firebreak ${command}`));
  }
  assert.match(output("--version"), /^firebreak \d+\.\d+\.\d+\n$/);
});
