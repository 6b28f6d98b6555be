import createPage, { type Host, type Surface } from "page-module";
import { causeOf, instantiate } from "../instantiate";
import { Address } from "./address";
import { makeApi, type Started } from "./api";
import { copyText } from "./clipboard";
import { drawsInSoftware, Frames } from "./frames";
import { connectKeyboard, silenceGlfw } from "./keyboard";
import { connectPointer } from "./pointer";
import { SpareWorkers } from "./spare-workers";
import { WorkerTeam } from "./worker-team";

const canvas = document.getElementById("canvas") as HTMLCanvasElement;
const message = document.getElementById("message") as HTMLParagraphElement;

async function load(name: string): Promise<Response> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.statusText})`);
  return response;
}

// Not compileStreaming, which needs the server to know WebAssembly's media type.
async function compile(name: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await load(name)).arrayBuffer());
}

async function start(): Promise<Started> {
  const graphics = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  if (!graphics) throw new Error("this browser has no WebGL 2, or it is turned off");
  const [pageCode, solverCode, workerScript] = await Promise.all([
    compile("page.wasm"),
    compile("solver.wasm"),
    load("worker.js").then((response) => response.text()),
  ]);
  const spares = new SpareWorkers(solverCode, workerScript);
  const module = await instantiate(createPage, pageCode, { canvas });

  function draw(surface: Surface): number {
    if (graphics?.isContextLost()) return Infinity;
    const seconds = page.frame(surface);
    canvas.style.cursor = module.cursorName();
    address.write();
    return seconds;
  }
  const gapWhileSolving = drawsInSoftware(graphics) ? 700 : 0;
  const frames = new Frames(canvas, draw, () => (page.solving() ? gapWhileSolving : 0));
  const host: Host = {
    processors: navigator.hardwareConcurrency || 1,
    memoryBytes: Math.min((navigator as { deviceMemory?: number }).deviceMemory ?? 4, 8) * 0.5e9,
    startWorkers: (instance, settings, count) =>
      new WorkerTeam(spares, instance, settings, count, () => {
        page.takeNews(); // A hidden tab gets no frames, but its run should go on.
        frames.requestIn(0);
      }),
    copyText: (text) => void copyText(text),
    baseAddress: () => location.href.replace(/#.*/, ""),
  };
  const page = new module.Page(host);
  const address = new Address(page, frames.request);

  silenceGlfw(canvas, module);
  connectPointer(canvas, module, page, frames.request);
  connectKeyboard(canvas, module, frames.request);
  document.addEventListener("paste", (event) => {
    if (module.wantsText()) module.typeText(event.clipboardData?.getData("text") ?? "");
    frames.request();
  });
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // Asks the browser to restore it.
    module.forgetGraphics();
  });
  canvas.addEventListener("webglcontextrestored", frames.request);

  message.hidden = true;
  if (window === top) canvas.focus();
  return { module, page, changed: frames.request };
}

const started = start();
Object.assign(window, { firebreak: makeApi(started) });
started.catch((error: unknown) => {
  canvas.hidden = true;
  message.textContent = `Firebreak cannot start: ${causeOf(error)}.`;
});
