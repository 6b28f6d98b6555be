/** Starts an Emscripten module from code that is already compiled, so that it fetches nothing. */
export function instantiate<Module>(
  create: (options: object) => Promise<Module>,
  code: WebAssembly.Module,
  options: object = {},
): Promise<Module> {
  return new Promise((resolve, reject) => {
    function instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) {
      WebAssembly.instantiate(code, imports).then(done).catch(reject);
      return {};
    }
    create({ ...options, instantiateWasm }).then(resolve, reject);
  });
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
