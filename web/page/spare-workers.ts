import { addressOf } from "./loading";
import { SolverWorker } from "./solver-worker";

const MOST_SPARES = 4;
const REFILL_MILLISECONDS = 200;
const WARM_UP_MILLISECONDS = 1500;

/** Keeps a few workers loaded, because starting one takes longer than a small run. */
export class SpareWorkers {
  private spares: SolverWorker[] = [];
  private readonly sources: string[];
  private readonly warmUp: number;

  constructor(
    private readonly code: WebAssembly.Module,
    script: ArrayBuffer,
  ) {
    // Many hosts forbid a worker from a blob. It is for the one-file page, a sandboxed frame, and a host that is gone.
    const blob = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const file = addressOf("worker.js");
    this.sources = file ? [file, blob] : [blob];
    this.refillSoon();
    this.warmUp = setTimeout(() => this.spares.at(-1)?.send({ kind: "warm up" }), WARM_UP_MILLISECONDS);
  }

  take(): SolverWorker {
    clearTimeout(this.warmUp);
    this.spares = this.spares.filter((spare) => !spare.failed);
    return this.spares.shift() ?? this.start();
  }

  refillSoon(): void {
    setTimeout(() => {
      while (this.spares.length < Math.min(navigator.hardwareConcurrency, MOST_SPARES)) this.spares.push(this.start());
    }, REFILL_MILLISECONDS);
  }

  private start(): SolverWorker {
    const worker = new SolverWorker(this.sources);
    worker.send({ kind: "load", code: this.code });
    return worker;
  }
}
