export interface Start {
  kind: "start";
  code: WebAssembly.Module;
  instance: string;
  settings: string;
  /** A port to each other worker of the run, and null in this one's own place. */
  peers: (MessagePort | null)[];
}

export type ToWorker = Start | { kind: "allow"; generation: number };

export type FromWorker = { kind: "reports"; bytes: Uint8Array } | { kind: "failed"; cause: string };
