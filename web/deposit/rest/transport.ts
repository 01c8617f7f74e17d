export interface Sending extends RequestInit {
  headers?: Record<string, string>;
  /** Hears what share of the body has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** `fetch`, with progress. Tests pass their own, which keeps cookies as a browser would. */
export type Transport = (url: string, sending: Sending) => Promise<Response>;

/** Only XMLHttpRequest tells how an upload is going. */
function upload(url: string, { method = "POST", headers = {}, body, signal, onProgress }: Sending) {
  return new Promise<Response>((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.withCredentials = true;
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total ? loaded / total : 0);
    request.onloadend = () => {
      if (request.status === 0) return reject(new TypeError("The upload was cut short"));
      const lines = request.getAllResponseHeaders().matchAll(/^([^:\s]+): (.*)$/gm);
      const received = [...lines].map(([, name = "", value = ""]): [string, string] => [name, value]);
      resolve(new Response(request.responseText || null, { status: request.status, headers: received }));
    };
    signal?.addEventListener("abort", () => request.abort());
    request.send(body as FormData);
  });
}

export const browserTransport: Transport = (url, sending) => (sending.onProgress ? upload : fetch)(url, sending);
