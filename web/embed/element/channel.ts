import type { Failure, FrameMessage, Id, Request, Results } from "../messages";

/** How long the frame may stay silent while something waits for it. */
const PATIENCE_MS = 15_000;

export const toError = ({ code, message }: Failure): Error & Failure => Object.assign(new Error(message), { code });

interface Listeners {
  /** Gets every message that answers no request. */
  onReport: (message: FrameMessage) => void;
  /** Says what the waiting requests fail with. */
  onSilence: (isReady: boolean) => Failure;
}

/** The host's end of the messages with one frame. Requests wait for `ready`, and keep their order. */
export function createChannel(frame: HTMLIFrameElement, origin: string, { onReport, onSilence }: Listeners) {
  const pending = new Map<Id, { request: Request; resolve: (value: never) => void; reject: (why: Error) => void }>();
  let isReady = false;
  let lastId = 0;
  let timer: ReturnType<typeof setTimeout>;

  const post = (id: Id, request: Request) => frame.contentWindow?.postMessage({ radica: 1, id, ...request }, origin);

  function abandon(failure: Failure) {
    clearTimeout(timer);
    for (const { reject } of pending.values()) reject(toError(failure));
    pending.clear();
  }

  function watch() {
    clearTimeout(timer);
    if (!isReady || pending.size > 0) timer = setTimeout(() => abandon(onSilence(isReady)), PATIENCE_MS);
  }

  function hear({ source, origin: sender, data }: MessageEvent<FrameMessage>) {
    if (source !== frame.contentWindow || sender !== origin || data?.radica !== 1) return;
    const id = ("id" in data && data.id) || 0;
    const asker = pending.get(id);
    pending.delete(id);
    if (data.type === "ready") {
      // Whatever `ready` prompts goes first, such as the initial record.
      const early = [...pending];
      isReady = true;
      onReport(data);
      for (const [id, { request }] of early) post(id, request);
    } else if (data.type === "result") asker?.resolve(data.value as never);
    else if (data.type === "error" && id) asker?.reject(toError(data));
    else return onReport(data);
    watch();
  }

  return {
    isReady: () => isReady,

    /** Starts to wait for a frame that is loading. */
    open() {
      isReady = false;
      addEventListener("message", hear);
      watch();
    },

    /** Requests go on waiting for a while, since the frame may only be moving. */
    close() {
      isReady = false;
      removeEventListener("message", hear);
      if (pending.size === 0) clearTimeout(timer);
    },

    ask: <R extends Request>(request: R) =>
      new Promise<Results[R["type"]]>((resolve, reject) => {
        const id = ++lastId;
        // It throws, and so rejects, where the request cannot be cloned.
        if (isReady) post(id, request);
        pending.set(id, { request, resolve, reject });
        if (pending.size === 1) watch();
      }),

    abandon,
  };
}
