import type { FrameMessage, Report } from "../messages";

/** The only way out of the frame: to the parent window, and only if it is at `origin`. */
export const tell = (origin: string, report: Report) =>
  parent.postMessage({ radica: 1, ...report } satisfies FrameMessage, origin);
