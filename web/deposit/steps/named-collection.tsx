import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { namedCollection } from "../../core/dspace/rest/discover";
import { useWords } from "../../ui/words";
import { session, whileSignedIn } from "../session";
import { Failure, Waiting } from "./step-parts";

interface Props {
  client: DspaceClient;
  /** A handle or a UUID. */
  id: string;
  children: (collection: string) => ReactNode;
}

/** Takes the collection that the address or the host names, and offers no other. */
export function NamedCollection({ client, id, children }: Props) {
  const { t } = useWords();
  const { data, error, refetch } = useQuery({
    queryKey: ["dspace", client.api, client.account?.id, "collection", id],
    queryFn: () => whileSignedIn(namedCollection(client, id)),
  });
  useEffect(() => session.update({ collection: data }), [data]);
  if (data) return children(data.uuid);
  return error ? (
    <Failure error={error} retry={() => refetch()} />
  ) : (
    <Waiting>{t("deposit.collection.searching")}</Waiting>
  );
}
