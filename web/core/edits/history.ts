/** Steps, and the place among them. Like a Record, it never changes. */
export interface History<Step> {
  past: Step[];
  now: Step;
  future: Step[];
}

const MOST_STEPS = 200;

export const startHistory = <Step>(now: Step): History<Step> => ({ past: [], now, future: [] });

export const advance = <Step>({ past, now }: History<Step>, step: Step): History<Step> => ({
  past: [...past, now].slice(-MOST_STEPS),
  now: step,
  future: [],
});

export function undo<Step>(history: History<Step>): History<Step> {
  const { past, now, future } = history;
  const last = past.at(-1);
  return last ? { past: past.slice(0, -1), now: last, future: [now, ...future] } : history;
}

export function redo<Step>(history: History<Step>): History<Step> {
  const [next, ...future] = history.future;
  return next ? { past: [...history.past, history.now], now: next, future } : history;
}
