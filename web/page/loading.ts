// The one-file page carries its parts as Base64 in script elements; the site fetches them.

async function load(name: string): Promise<Response> {
  const inline = document.getElementById(name)?.textContent;
  if (inline) return new Response(Uint8Array.from(atob(inline), (character) => character.charCodeAt(0)));
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.statusText})`);
  return response;
}

export async function loadText(name: string): Promise<string> {
  return (await load(name)).text();
}

/** Not compileStreaming, which needs the server to know WebAssembly's media type. */
export async function compile(name: string): Promise<WebAssembly.Module> {
  const bytes = await (await load(name)).arrayBuffer();
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new Error(
      "this browser lacks WebAssembly with SIMD and exceptions, or it is turned off. " +
        "Chrome 95, Firefox 100, Safari 16.4 and later ones have it",
    );
  }
}
