/** What bindings.cpp exports. */
declare module "solver-module" {
  /** One of `count` equal parts of a run. */
  export interface Shard {
    /** Runs the next generation. */
    advance(): void;
    /** Does the part of the next generation that needs no migrants. */
    getAhead(): void;
    /** The packed reports of the generations since the last call. */
    takeReports(): Uint8Array;
    packMigrants(to: number): Uint8Array;
    unpackMigrants(from: number, bytes: Uint8Array): void;
  }

  export interface SolverModule {
    Shard: new (instance: string, settings: string, index: number, count: number) => Shard;
  }

  export default function create(options: object): Promise<SolverModule>;
}
