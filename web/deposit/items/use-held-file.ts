import { useEffect } from "react";
import { heldAs } from "../../core/dspace/items/item-record";
import type { Standing } from "../../core/dspace/items/standing";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { mainFileIndex } from "../../core/record/files";
import { useEditorState } from "../../works/context";
import { heldFile } from "../../works/pdf/bytes";
import { fileAddress } from "./file-address";

/** Nobody asked for the download, so it stays modest. */
const MOST_BYTES = 100e6;

async function download(client: DspaceClient, uuid: string): Promise<Blob> {
  // A closed file must not stay in the browser's cache.
  const reply = await fetch(await fileAddress(client, uuid), { cache: "no-store" });
  if (!reply.ok) throw new Error(`HTTP ${reply.status}`);
  return reply.blob();
}

/** Lets the form check the item's record against its main document, for as long as somebody is signed in. */
export function useHeldFile(standing: Standing, client?: DspaceClient) {
  const url = useEditorState(({ record: { files } }) => files[mainFileIndex(files)]?.url);
  const file = heldAs(standing, { url });
  const uuid = file && file.sizeBytes <= MOST_BYTES ? file.uuid : undefined;
  useEffect(() => {
    if (!client || !uuid) return;
    let kept: Blob | undefined;
    heldFile.update({ url, bytes: async () => (kept ??= await download(client, uuid)) });
    return () => heldFile.update({ url: undefined, bytes: undefined });
  }, [client, url, uuid]);
}
