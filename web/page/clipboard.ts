/** Copies, or else shows the text to be copied by hand. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page on plain HTTP, as from a classroom's own server, has no clipboard API.
    prompt("Copy this:", text);
  }
}
