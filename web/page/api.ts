import type { Control, Page, PageModule } from "page-module";

/** `window.firebreak`. Calls made while the page loads wait for it. */
export interface Api {
  instance(): Promise<unknown>;
  /** Null until a run has ended. */
  result(): Promise<unknown>;
  /** Opens a link or its fragment. Rejects with the cause if it is bad. */
  open(link: string): Promise<void>;
  /** What is going on, what is on show, and the last message, in words. */
  status(): Promise<{ status: string; view: string; notice: string }>;
  /** What can be pointed at, in CSS pixels from the corner of the canvas. */
  controls(): Promise<Control[]>;
}

export interface Started {
  module: PageModule;
  page: Page;
  changed: () => void;
}

export function makeApi(started: Promise<Started>): Api {
  return {
    instance: async () => JSON.parse((await started).page.instance()) as unknown,
    result: async () => JSON.parse((await started).page.result()) as unknown,
    async open(link) {
      const { page, changed } = await started;
      changed();
      if (!page.openLink(link)) throw new Error(page.notice());
    },
    async status() {
      const { page } = await started;
      return { status: page.status(), view: page.view(), notice: page.notice() };
    },
    async controls() {
      const ratio = devicePixelRatio;
      return (await started).module.listControls().map(({ name, x, y, width, height }) => ({
        name,
        x: x / ratio,
        y: y / ratio,
        width: width / ratio,
        height: height / ratio,
      }));
    },
  };
}
