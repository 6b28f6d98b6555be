import type { Page, PageModule } from "page-module";

interface Place {
  x: number;
  y: number;
}

const NOTCHES_PER_UNIT = [1 / 100, 1 / 3, 1]; // By WheelEvent.deltaMode: pixels, lines, pages.
const MOST_NOTCHES = 3;

/** The middle of the first two fingers, and how far apart they are. */
function gripOf(fingers: Map<number, Place>): (Place & { width: number }) | undefined {
  const [a, b] = fingers.values();
  if (!a || !b) return undefined;
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, width: Math.max(1, Math.hypot(a.x - b.x, a.y - b.y)) };
}

/** Mouse, pen and fingers. */
export function connectPointer(canvas: HTMLCanvasElement, input: PageModule, page: Page, changed: () => void): void {
  const fingers = new Map<number, Place>();
  let pinched = false;

  function placeOf(event: MouseEvent): Place {
    const box = canvas.getBoundingClientRect();
    return {
      x: ((event.clientX - box.left) * canvas.width) / box.width,
      y: ((event.clientY - box.top) * canvas.height) / box.height,
    };
  }

  function follow(event: PointerEvent): void {
    const { x, y } = placeOf(event);
    input.movePointer(x, y, event.pointerType === "touch");
  }

  /** Lets go somewhere else, so that it is no click. */
  function abandon(): void {
    input.removePointer();
    input.pressPointer(false);
  }

  function listen<Name extends keyof HTMLElementEventMap>(name: Name, act: (event: HTMLElementEventMap[Name]) => void) {
    const listener = (event: HTMLElementEventMap[Name]): void => {
      act(event);
      changed();
    };
    canvas.addEventListener(name, listener, { passive: false });
  }

  listen("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") fingers.set(event.pointerId, placeOf(event));
    pinched = fingers.size > 1;
    if (pinched) {
      abandon();
    } else {
      follow(event); // A finger has not hovered first.
      input.pressPointer(true);
    }
  });
  listen("pointermove", (event) => {
    const before = gripOf(fingers);
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, placeOf(event));
    const grip = gripOf(fingers);
    if (before && grip) page.pinch(grip.width / before.width, grip.x - before.x, grip.y - before.y, grip.x, grip.y);
    else if (!pinched || event.pointerType !== "touch") follow(event);
  });
  listen("pointerup", (event) => {
    fingers.delete(event.pointerId);
    input.pressPointer(false);
  });
  listen("pointercancel", (event) => {
    fingers.delete(event.pointerId);
    abandon();
  });
  listen("pointerleave", (event) => {
    if (event.pointerType !== "touch") input.removePointer(); // After a tap, the read-out stays.
  });
  listen("wheel", (event) => {
    event.preventDefault();
    // A pinch on a touchpad arrives as small turns with the control key.
    const notches = -event.deltaY * (NOTCHES_PER_UNIT[event.deltaMode] ?? 0) * (event.ctrlKey ? 5 : 1);
    input.turnWheel(Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, notches)));
  });
}
