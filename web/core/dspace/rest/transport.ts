export interface Sending extends RequestInit {
  headers?: Record<string, string>;
  /** Hears what share of the body has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** `fetch`, with progress. Tests pass their own, which keeps cookies as a browser would. */
export type Transport = (url: string, sending: Sending) => Promise<Response>;
