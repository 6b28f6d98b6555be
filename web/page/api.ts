import type { Control, Page, PageModule } from "page-module";

/** `window.firebreak`. Calls made while the page loads wait for it. */
export interface Api {
  instance(): Promise<unknown>;
  /** Null until a run has ended. */
  result(): Promise<unknown>;
  /** Opens a link, the text of a graph file, or an instance. Rejects with the cause if it is bad. */
  open(source: string | object): Promise<void>;
  /** Starts, pauses or resumes the solver, as the Run button does. */
  run(): Promise<void>;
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
    async run() {
      const { page, changed } = await started;
      page.runOrPause();
      changed();
    },
    async open(source) {
      const { page, changed } = await started;
      changed();
      if (!page.openFile("the input", typeof source === "string" ? source : JSON.stringify(source))) throw new Error(page.notice());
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
