import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pageTests, still } from "../support/browser.mjs";

const test = pageTests();
const NAMES = ["<script>alert(1)</script>", "%s%n", "##x", 'a,"b"', "=1+1"];

async function download(tab, name) {
  const [file] = await Promise.all([tab.page.waitForEvent("download"), tab.click(name)]);
  return readFileSync(await file.path());
}

test("a file is opened, dropped or pasted, and a click starts its fire", async (open) => {
  const tab = await open("", still);
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.click("Open")]);
  await chooser.setFiles({ name: "roads.txt", mimeType: "text/plain", buffer: Buffer.from("\ufeffa;b\r\nb;c\r\nb;a\r\n", "utf16le") });
  await tab.says(/3 vertices, 2 edges[^]*Nothing burns yet[^]*dropped 1 repeated edge/);
  await tab.click("Dismiss");
  await tab.click("Vertex a");
  await tab.click("Run");
  assert.deepEqual((await tab.result()).front[0].objectives, [2]);

  await tab.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["p edge 5 1\ne 1 2\n"], "five.col"));
    document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await tab.says(/5 vertices/);
  await tab.click("Start it at random");
  await tab.says(/1 outbreak/);

  const paste = async (text) => {
    await tab.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await tab.press("Control+v");
  };
  await paste("1 2\n3\n4 5\n");
  await tab.says(/5 vertices[^]*line 2/);
  await paste(`${tab.page.url().split("#")[0]}#v=1&n=33&seed=1`);
  await tab.says(/33 vertices/);
  await tab.click("Vertices");
  await paste("44");
  await tab.press("Enter");
  await tab.says(/44 vertices/);
});

test("exports hold the work, and names stay text in them", async (open) => {
  const tab = await open("", still);
  await tab.call("open", {
    graph: { firefighters: 1, burning: [NAMES[0]] },
    nodes: NAMES.map((id, index) => ({ id, values: [index, index * index] })),
    links: NAMES.slice(1).map((target) => ({ source: NAMES[0], target })),
  });
  await tab.click("Run");
  const result = await tab.result();
  await tab.click("Back to the start");
  await tab.click("Export");
  assert.deepEqual(JSON.parse(await download(tab, "JSON")), await tab.call("instance"));
  assert.deepEqual(JSON.parse(await download(tab, "Result as JSON")), result);
  assert.equal(`${await download(tab, "Front as CSV")}`, `value_1,value_2,burned,plan\n4,16,4,"'=1+1"\n`);
  assert.equal(`${await download(tab, "History as CSV")}`.trim().split("\n").length, 251);
  const texts = await tab.page.evaluate(
    (svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((text) => text.textContent),
    `${await download(tab, "Graph as SVG")}`,
  );
  for (const name of NAMES.slice(1)) assert.ok(texts.includes(name), name);
  const png = await download(tab, "Front as PNG");
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 1920, 1080]);

  await tab.page.evaluate((name) => (location.hash = `v=1&${name}=1`), NAMES[0]);
  await tab.says(/unknown key/);
  await tab.frames();
  assert.ok((await tab.page.textContent("#notice")).includes(NAMES[0]));
});
