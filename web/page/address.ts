import type { Page } from "page-module";

const LONGEST_FRAGMENT = 100_000;
const MILLISECONDS_BETWEEN_WRITES = 350; // Safari allows 100 in 30 seconds.

/** Keeps the address and the page in step, in both directions. */
export class Address {
  private readonly firstScreen: string;
  private shown = "";
  private chapter = "";
  private timer = 0;

  constructor(
    private readonly page: Page,
    changed: () => void,
  ) {
    this.firstScreen = page.fragment();
    if (location.hash) page.openLink(location.hash);
    this.remember();
    addEventListener("hashchange", () => {
      page.openLink(location.hash || this.firstScreen);
      this.remember();
      changed();
    });
  }

  /** Call after anything that may have changed the page. Another graph or view is a step for Back. */
  follow(): void {
    if (this.page.chapter() !== this.chapter) this.write("pushState");
    this.timer ||= setTimeout(() => {
      this.timer = 0;
      // A bad address stays until something changes, so that it can be mended.
      if (this.page.fragment() !== this.shown) this.write("replaceState");
    }, MILLISECONDS_BETWEEN_WRITES);
  }

  private write(how: "pushState" | "replaceState"): void {
    this.remember();
    history[how](null, "", this.shown.length <= LONGEST_FRAGMENT ? `#${this.shown}` : "#");
  }

  private remember(): void {
    this.shown = this.page.fragment();
    this.chapter = this.page.chapter();
  }
}
