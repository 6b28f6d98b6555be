import type { Team } from "page-module";
import type { FromWorker, ToWorker } from "../solver/messages";

export interface SolverCode {
  module: WebAssembly.Module;
  scriptUrl: string;
}

/** For each of `count` workers, its ends of a channel to every other. */
function mesh(count: number): (MessagePort | null)[][] {
  const rows: (MessagePort | null)[][] = [];
  while (rows.length < count) {
    const toEarlier = rows.map((earlier) => {
      const { port1, port2 } = new MessageChannel();
      earlier.push(port1);
      return port2;
    });
    rows.push([...toEarlier, null]);
  }
  return rows;
}

/** The workers of one run. */
export class WorkerTeam implements Team {
  failure: string | null = null;
  private readonly workers: Worker[];
  private readonly reports: Uint8Array[] = [];

  constructor(code: SolverCode, instance: string, settings: string, count: number, onNews: () => void) {
    const hear = (message: FromWorker): void => {
      if (message.kind === "reports") this.reports.push(message.bytes);
      else this.failure ??= message.cause;
      onNews();
    };
    this.workers = mesh(count).map((peers) => {
      const worker = new Worker(code.scriptUrl);
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        hear(data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        hear({ kind: "failed", cause: event.message || "a worker could not be started" });
      };
      const start: ToWorker = { kind: "start", code: code.module, instance, settings, peers };
      worker.postMessage(start, peers.filter((port) => port !== null));
      return worker;
    });
  }

  allow(generation: number): void {
    for (const worker of this.workers) worker.postMessage({ kind: "allow", generation } satisfies ToWorker);
  }

  takeReports(): Uint8Array[] {
    return this.reports.splice(0);
  }

  /** Needs no help from the workers, so it cannot queue behind a long generation. */
  stop(): void {
    for (const worker of this.workers) worker.terminate();
  }
}
