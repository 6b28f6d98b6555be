import type { Page } from "page-module";

/** Keeps the address and the page in step, in both directions. */
export class Address {
  private readonly firstScreen: string;
  private shown = "";

  constructor(
    private readonly page: Page,
    changed: () => void,
  ) {
    this.firstScreen = this.shown = page.fragment();
    if (location.hash) this.read();
    addEventListener("hashchange", () => {
      this.read();
      changed();
    });
  }

  /** Call after anything that may have changed the page. A bad address stays, so that it can be mended. */
  write(): void {
    const fragment = this.page.fragment();
    if (fragment !== this.shown) history.replaceState(null, "", `#${fragment}`);
    this.shown = fragment;
  }

  private read(): void {
    this.page.openLink(location.hash || this.firstScreen);
    this.shown = this.page.fragment();
  }
}
