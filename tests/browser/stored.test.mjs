import assert from "node:assert/strict";
import { pageTests, still } from "../support/browser.mjs";
import { assertKeeps, keysOf, releases } from "../support/stored.mjs";

const test = pageTests();
const SHOWN = ["view", "plan", "beat", "hints", "beat-hints", "luck"];

for (const { release, read, links } of releases) {
  test(`${release}: the page opens a stored link with what it showed`, async (open) => {
    for (const { name, instance } of links.filter(({ name }) => name.startsWith("packed"))) {
      const link = read(name).trim();
      const tab = await open(link, still);
      assertKeeps(await tab.call("instance"), JSON.parse(read(instance)), name);
      assert.equal((await tab.call("status")).notice, "");
      await tab.click("Share");
      const [stored, shared] = [link, await tab.clipboard()].map(keysOf);
      for (const key of SHOWN) assert.equal(shared[key], stored[key] ?? shared[key], `${name}: ${key}`);
    }
  });
}
