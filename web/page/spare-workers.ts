import type { ToWorker } from "../solver/messages";

const MOST_SPARES = 4;
const REFILL_MILLISECONDS = 200;

/** Keeps a few workers loaded, because starting one takes longer than a small run. */
export class SpareWorkers {
  private readonly spares = new Set<Worker>();
  private readonly scriptUrl: string;

  constructor(
    private readonly code: WebAssembly.Module,
    script: string,
  ) {
    this.scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.refillSoon();
  }

  take(): Worker {
    const [worker = this.start()] = this.spares;
    this.spares.delete(worker);
    return worker;
  }

  refillSoon(): void {
    setTimeout(() => {
      while (this.spares.size < Math.min(navigator.hardwareConcurrency, MOST_SPARES)) this.spares.add(this.start());
    }, REFILL_MILLISECONDS);
  }

  private start(): Worker {
    const worker = new Worker(this.scriptUrl);
    worker.onerror = () => this.spares.delete(worker);
    worker.postMessage({ kind: "load", code: this.code } satisfies ToWorker);
    return worker;
  }
}
