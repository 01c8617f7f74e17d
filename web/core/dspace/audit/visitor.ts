// What somebody with no account can learn of a DSpace.
import { orNothing } from "../../syntax/or-nothing";

export interface Visitor {
  /** The REST API's address, ending in `/api`. */
  api: string;
  /** A reply's text, or nothing if the server turns the request down. A server that stays away is thrown. */
  read: (url: string) => Promise<string | undefined>;
  /** The same, for what the audit can do without: only a busy server is thrown. */
  glance: (url: string) => Promise<string | undefined>;
  /** Asks for a file's first byte, which DSpace does not count as a download. Status 0 is no answer. */
  probe: (url: string) => Promise<{ status: number; headers: Headers }>;
}

export interface ListedFile {
  uuid: string;
  name: string;
  bundle: string;
  size: number;
  mediaType: string;
  isPrimary: boolean;
  /** Known only from OAI-PMH, which may be behind. */
  isUnlisted?: boolean;
}

export type Answer = "served" | "refused" | "gone" | "unknown";

export const contentUrl = ({ api }: Visitor, { uuid }: ListedFile) =>
  `${api}/core/bitstreams/${encodeURIComponent(uuid)}/content`;

export async function readJson({ api, read }: Visitor, path: string): Promise<unknown> {
  const text = await read(api + path);
  return text && orNothing(() => JSON.parse(text));
}

const bareType = (type: string | null) => type?.replace(/\s*;.*/, "").toLowerCase();

/** Only DSpace's own refusal closes a file, and only the file itself is a download: the rest is some proxy's page. */
export async function askFor(visitor: Visitor, file: ListedFile): Promise<{ answer: Answer; status: number }> {
  const { status, headers } = await visitor.probe(contentUrl(visitor, file));
  const type = bareType(headers.get("content-type"));
  const length = status === 200 ? headers.get("content-length") : headers.get("content-range")?.replace(/.*\//, "");
  // A cover page changes the size.
  const fits = length === String(file.size) || (type === bareType(file.mediaType) && type !== "text/html");
  const answers: Record<number, Answer | false> = {
    200: fits && "served",
    206: fits && "served",
    416: file.size === 0 && "served",
    401: "refused",
    403: !!type?.includes("json") && "refused",
    404: "gone",
  };
  return { answer: answers[status] || "unknown", status };
}
