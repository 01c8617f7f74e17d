import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { COLLECTIONS_PER_PAGE, findCollections } from "../../core/dspace/rest/discover";
import { IconButton } from "../../ui/button";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { session, whileSignedIn } from "../session";
import { Failure, StepTitle } from "./step-parts";

const TYPING_PAUSE_MS = 250;

export function CollectionStep({ client }: { client: DspaceClient }) {
  const { t } = useWords();
  const [typed, setTyped] = useState("");
  const [{ query, page }, setSearch] = useState({ query: "", page: 0 });
  useEffect(() => {
    const timer = typed === query ? undefined : setTimeout(setSearch, TYPING_PAUSE_MS, { query: typed, page: 0 });
    return () => clearTimeout(timer);
  }, [typed, query]);
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ["dspace", client.api, client.account?.id, "collections", query, page],
    queryFn: () => whileSignedIn(findCollections(client, query, page)),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  function summary() {
    if (!data || isPlaceholderData) return error ? "" : t("deposit.collection.searching");
    if (data.entries.length === 0) return t(query.trim() ? "deposit.collection.noMatch" : "deposit.collection.none");
    const first = page * COLLECTIONS_PER_PAGE + 1;
    return t("deposit.collection.range", { first, last: first + data.entries.length - 1, total: data.totalElements });
  }

  // Not `disabled`, which would drop the keyboard's focus at the last page.
  const turn = (to: number) => {
    const exists = to >= 0 && to < (data?.totalPages ?? 0);
    return { "aria-disabled": !exists, onClick: () => exists && setSearch({ query, page: to }) };
  };
  return (
    <>
      <StepTitle>{t("deposit.collection.title")}</StepTitle>
      <Field label={t("deposit.collection.search")}>
        {(control) => (
          <input
            {...control}
            type="search"
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </Field>
      <Failure error={error} retry={() => refetch()} />
      <ul className="plain-list deposit-collections" aria-label={t("deposit.collection.list")}>
        {data?.entries.map((collection) => (
          <li key={collection.uuid}>
            <button type="button" className="choice" onClick={() => session.update({ collection })}>
              <span>{collection.name}</span>
              <span className="hint">
                {[collection._embedded?.parentCommunity?.name, collection.handle].filter(Boolean).join(" · ")}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <div className="deposit-pages">
        <p className="hint" role="status">
          {summary()}
        </p>
        {(data?.totalPages ?? 0) > 1 && (
          <>
            <IconButton icon="left" label={t("deposit.collection.previous")} {...turn(page - 1)} />
            <IconButton icon="right" label={t("deposit.collection.next")} {...turn(page + 1)} />
          </>
        )}
      </div>
    </>
  );
}
