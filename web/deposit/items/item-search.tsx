import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { referenceIn, searchItems } from "../../core/dspace/items/find";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { whileSignedIn } from "../session";
import { Failure } from "../steps/step-parts";
import { type Choosing, ItemList, OpeningStatus, useOpening } from "./item-list";

/** A handle or an address opens its item at once; anything else is searched for. */
export function ItemSearch(choosing: Choosing) {
  const { t } = useWords();
  const { client } = choosing;
  const [typed, setTyped] = useState("");
  const [words, setWords] = useState("");
  const opening = useOpening(choosing);
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["dspace", client.api, client.account?.id, "items", words],
    queryFn: () => whileSignedIn(searchItems(client, words)),
    enabled: !!words,
    gcTime: 0,
  });

  function find() {
    const isReference = !!referenceIn(typed);
    setWords(isReference ? "" : typed.trim());
    if (!isReference) opening.reset();
    else if (!opening.isPending) opening.mutate(typed);
  }
  const found =
    data &&
    t("items.search.found", { count: data.total, context: data.total > data.items.length ? "more" : undefined });
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        find();
      }}
    >
      <Field label={t("items.search.label")} hint={t("items.search.hint")}>
        {(control) => (
          <div className="item-search">
            <input
              {...control}
              type="search"
              autoComplete="off"
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
            <Button type="submit" icon="search">
              {t("items.search.go")}
            </Button>
          </div>
        )}
      </Field>
      <OpeningStatus opening={opening} />
      <Failure error={error} retry={() => refetch()} />
      <ItemList label={t("items.search.results")} items={data?.items ?? []} {...choosing} />
      <p className="hint" role="status">
        {isFetching ? t("deposit.collection.searching") : found}
      </p>
    </form>
  );
}
