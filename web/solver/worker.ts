// Runs one shard. Workers send each other migrants directly, so a busy page does not slow them.
import createSolver from "solver-module";
import { causeOf, instantiate } from "../instantiate";
import type { FromWorker, Start, ToWorker } from "./messages";

let allowed = 0;
let wake = (): void => undefined;

async function until(holds: () => boolean): Promise<void> {
  while (!holds()) await new Promise<void>((resolve) => (wake = resolve));
}

function tell(message: FromWorker): void {
  self.postMessage(message);
}

function listenTo(port: MessagePort, index: number) {
  const inbox: Uint8Array[] = [];
  port.onmessage = ({ data }: MessageEvent<Uint8Array>) => {
    inbox.push(data);
    wake();
  };
  return { port, index, inbox };
}

async function run({ code, instance, settings, peers: ports }: Start): Promise<never> {
  const solver = await instantiate(createSolver, code);
  const shard = new solver.Shard(instance, settings, ports.indexOf(null), ports.length);
  const peers = ports.flatMap((port, index) => (port ? [listenTo(port, index)] : []));
  for (let generation = 1; ; generation++) {
    const reports = shard.advance();
    for (const { port, index } of peers) {
      const migrants = shard.packMigrants(index);
      port.postMessage(migrants, [migrants.buffer]);
    }
    tell({ kind: "reports", bytes: reports });
    await until(() => generation <= allowed && peers.every(({ inbox }) => inbox.length > 0));
    for (const { index, inbox } of peers) {
      for (const migrants of inbox.splice(0, 1)) shard.unpackMigrants(index, migrants);
    }
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "allow") {
    allowed = data.generation;
    wake();
  } else {
    run(data).catch((error: unknown) => {
      tell({ kind: "failed", cause: causeOf(error) });
    });
  }
};
