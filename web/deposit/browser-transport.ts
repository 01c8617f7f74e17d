import type { Sending, Transport } from "../core/dspace/rest/transport";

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
