let isPressed = false;
const waiting: (() => void)[] = [];

addEventListener("pointerdown", () => (isPressed = true), true);
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, () => setTimeout(release), true);
}

function release() {
  isPressed = false;
  for (const run of waiting.splice(0)) run();
}

/** Waits out a click in progress: a message that appeared now would move its target from under the pointer. */
export function afterPointer(run: () => void): void {
  if (isPressed) waiting.push(run);
  else run();
}
