const INTERVAL_MS = 200;

let shown = false;

/** Makes way for a message. */
export function clearProgress(): void {
  if (shown) process.stderr.write("\x1b[K");
  shown = false;
}

/** Keeps one line up to date on a terminal, and is silent anywhere else. Quick work shows nothing. */
export function createProgress(isWanted: boolean): (describe: () => string) => void {
  if (!isWanted || !process.stderr.isTTY || process.env.TERM === "dumb") return () => {};
  let last = Date.now();
  return (describe) => {
    if (Date.now() - last < INTERVAL_MS) return;
    last = Date.now();
    shown = true;
    process.stderr.write(`\x1b[K${describe().slice(0, (process.stderr.columns || 80) - 1)}\r`);
  };
}
