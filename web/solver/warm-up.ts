import type { Firebreak } from "../library/firebreak";

const VERTICES = 100;
const GENERATIONS = 20;

/**
 * A browser compiles WebAssembly in haste, and well only once it has run for a while. All workers share the code,
 * so a small run in one of them spares the user's first run that wait.
 */
export function warmUp(Shard: Firebreak["Shard"]): void {
  const ids = Array.from({ length: VERTICES }, (_, id) => id);
  const instance = {
    graph: { firefighters: 2, burning: [0] },
    nodes: ids.map((id) => ({ id, values: [id, (id * 37) % VERTICES] })),
    links: ids.flatMap((source) => [source + 1, source * 7 + 3].map((target) => ({ source, target: target % VERTICES }))),
  };
  const shard = new Shard(JSON.stringify(instance), "{}", 0, 1);
  for (let generation = 0; generation < GENERATIONS; generation++) shard.advance();
  shard.delete();
}
