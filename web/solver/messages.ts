export interface Start {
  kind: "start";
  instance: string;
  settings: string;
  /** A port to each other worker of the run, and null in this one's own place. */
  peers: (MessagePort | null)[];
  /** The name of a lock to hold. */
  lifeline: string;
}

export type ToWorker =
  | { kind: "load"; code: WebAssembly.Module }
  | { kind: "warm up" }
  | Start
  | { kind: "allow"; generation: number };

export type FromWorker =
  | { kind: "loaded" }
  | { kind: "alive" }
  | { kind: "reports"; bytes: Uint8Array }
  | { kind: "failed"; cause: string };
