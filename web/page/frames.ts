import type { Surface } from "page-module";

/** Keeps the canvas at the screen's own resolution, and draws it only when asked to. */
export class Frames {
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private requested = false;
  private timer = 0;
  private exactSize: ResizeObserverSize | undefined;

  /** `draw` returns the seconds until it should be called again. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly draw: (surface: Surface) => number,
  ) {
    for (const query of [this.dark, this.reducedMotion]) query.addEventListener("change", this.request);
    const reportsPixels = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    new ResizeObserver(([entry]) => {
      if (reportsPixels) this.exactSize = entry?.devicePixelContentBoxSize[0];
      this.request();
    }).observe(canvas, { box: reportsPixels ? "device-pixel-content-box" : "content-box" });
    addEventListener("resize", this.request);
  }

  readonly request = (): void => {
    if (this.requested) return;
    this.requested = true;
    requestAnimationFrame(() => {
      this.requested = false;
      clearTimeout(this.timer);
      const seconds = this.draw(this.fitCanvas());
      if (seconds <= 0) this.request();
      else if (Number.isFinite(seconds)) this.timer = setTimeout(this.request, seconds * 1000);
    });
  };

  private fitCanvas(): Surface {
    // The observer knows how a fractional size was rounded, but not about an emulated pixel ratio.
    const pixels = (length: number, exact = NaN): number =>
      Math.max(1, Math.abs(exact - length * devicePixelRatio) < 2 ? exact : Math.round(length * devicePixelRatio));
    const box = this.canvas.getBoundingClientRect();
    const width = pixels(box.width, this.exactSize?.inlineSize);
    const height = pixels(box.height, this.exactSize?.blockSize);
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    return {
      width,
      height,
      pixelRatio: devicePixelRatio,
      dark: this.dark.matches,
      reducedMotion: this.reducedMotion.matches,
    };
  }
}
