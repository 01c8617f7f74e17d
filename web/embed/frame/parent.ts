import type { FrameMessage, Report } from "../messages";

/** The only way out of the frame: to the parent window, and only if it is at `origin`. */
export const tell = (origin: string, report: Report) =>
  parent.postMessage({ radica: 1, ...report } satisfies FrameMessage, origin);

// A host may post as soon as the frame has loaded, which is before the form is there to answer.
const early: MessageEvent[] = [];
let receive = (event: MessageEvent): unknown => early.push(event);

// Other scripts and browser extensions also post to frames.
if (parent !== window)
  addEventListener("message", (event) => event.source === parent && event.data?.radica !== undefined && receive(event));

/** The only way in: hands over what the parent window has sent and will send, if it is at `origin`. */
export function listen(origin: string, hear: (message: Record<string, unknown>) => void): void {
  receive = (event) => event.origin === origin && hear(event.data);
  early.splice(0).forEach(receive);
}
