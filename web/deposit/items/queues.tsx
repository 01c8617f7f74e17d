// What waits for the person who is signed in: submissions to review, and their own that came back.
import { useQuery } from "@tanstack/react-query";
import { returnedTo, waitingFor } from "../../core/dspace/items/tasks";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { useWords } from "../../ui/words";
import { useSession, whileSignedIn } from "../session";
import { Failure, Waiting } from "../steps/step-parts";
import { type Choosing, ItemList } from "./item-list";

/** Asked afresh whenever it is shown, since colleagues work on the same queue. */
function useQueue<T>(name: string, list: (client: DspaceClient) => Promise<T>) {
  const { repository, user } = useSession();
  const client = user ? repository?.client : undefined;
  return useQuery({
    queryKey: ["dspace", client?.api, user, name],
    queryFn: () => whileSignedIn(list(client as DspaceClient)),
    enabled: !!client,
    staleTime: 0,
    gcTime: 0,
  });
}

export const useWaiting = () => useQueue("waiting", waitingFor);

export function ToReview(choosing: Choosing) {
  const { t } = useWords();
  const { data = [], error, isFetching, refetch } = useWaiting();
  const items = data.map((item) => ({ ...item, remark: item.isClaimed ? t("items.waiting.claimed") : undefined }));
  return (
    <section className="stack tight">
      <h4 className="label">{t("items.waiting.title")}</h4>
      {isFetching ? (
        <Waiting>{t("deposit.collection.searching")}</Waiting>
      ) : (
        <>
          <Failure error={error} retry={() => refetch()} />
          {!error && items.length === 0 && <p className="hint">{t("items.waiting.none")}</p>}
          <ItemList label={t("items.waiting.title")} items={items} toReview {...choosing} />
        </>
      )}
    </section>
  );
}

/** With `isAsked`, it also says that there are none. */
export function Returned({ isAsked, ...choosing }: Choosing & { isAsked?: boolean }) {
  const { t } = useWords();
  const { data, error, refetch } = useQueue("returned", returnedTo);
  if (error) return <Failure error={error} retry={() => refetch()} />;
  if (!data?.length)
    return isAsked && <Waiting>{t(data ? "items.returned.none" : "deposit.collection.searching")}</Waiting>;
  const items = data.map((item) => ({ ...item, remark: item.reason }));
  return (
    <section className="stack tight">
      <h4 className="label">{t("items.returned.title")}</h4>
      <ItemList label={t("items.returned.title")} items={items} {...choosing} />
    </section>
  );
}
