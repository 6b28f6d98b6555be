import type { Page } from "page-module";

/** A canvas says nothing to a screen reader, so its state and main controls are mirrored in HTML. */
export function mirrorInHtml(page: Page, changed: () => void): () => void {
  const element = (id: string) => document.getElementById(id) as HTMLElement;
  element("run").onclick = () => {
    page.runOrPause();
    changed();
  };
  element("stop").onclick = () => {
    page.stop();
    changed();
  };
  const say = (id: string, text: string): void => {
    if (element(id).textContent !== text) element(id).textContent = text;
  };
  return () => {
    say("run", page.solving() ? "Pause" : "Run");
    say("status", page.status());
    say("notice", page.notice());
    say("focus", page.focus());
    if (!page.moving()) say("view", page.view());
  };
}
