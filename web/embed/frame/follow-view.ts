const STRIPS = 50;
const STEPS = Array.from({ length: 11 }, (_, step) => step / 10);

/** A dialog needs this much, even where less of the frame shows. */
const LEAST_HEIGHT = 360;

function publish({ intersectionRect: seen, boundingClientRect: frame }: IntersectionObserverEntry) {
  const height = Math.min(frame.height, Math.max(seen.height, LEAST_HEIGHT));
  const top = Math.min(seen.top, frame.height - height);
  for (const [side, pixels] of Object.entries({ top, bottom: frame.height - top - height }))
    document.body.style.setProperty(`--unseen-${side}`, `${Math.round(pixels)}px`);
}

/**
 * Keeps `--unseen-top` and `--unseen-bottom` at how much of the frame lies outside the user's screen.
 * A frame cannot read its host's scrolling, but it may observe what of itself is in view. That share does not change
 * while a tall frame scrolls by, so a column of strips gives the cue to look again.
 */
export function followView(): () => void {
  const column = Object.assign(document.createElement("div"), { className: "view-gauge" });
  column.append(...Array.from({ length: STRIPS }, () => document.createElement("div")));
  document.body.append(column);

  const whole = new IntersectionObserver((entries) => entries.forEach(publish));
  const strips = new IntersectionObserver(
    () => {
      whole.disconnect();
      whole.observe(column);
    },
    { threshold: STEPS },
  );
  for (const strip of column.children) strips.observe(strip);
  return () => {
    strips.disconnect();
    whole.disconnect();
    column.remove();
  };
}
