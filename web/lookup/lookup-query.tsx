import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { LookupFailure } from "../core/lookup/request";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import "./lookup.css";

const KEPT_MS = 30 * 60_000;

/** Cached by `key`, and cancelled once nothing on the page waits for it. */
export function useLookup<T>(key: string[], ask: (signal: AbortSignal) => Promise<T>, enabled: boolean) {
  return useQuery({ queryKey: ["lookup", ...key], queryFn: ({ signal }) => ask(signal), gcTime: KEPT_MS, enabled });
}

/** What is said of a lookup that has no answer: it is under way, or has failed. */
export function Unanswered({ query }: { query: UseQueryResult }) {
  const { t } = useWords();
  if (!query.isError || query.isFetching) return <p className="hint">{t("lookup.searching")}</p>;
  if (!(query.error instanceof LookupFailure)) return <Message tone="warning">{query.error.message}</Message>;
  const { kind, service } = query.error;
  return (
    <Message tone="warning">
      <p>{t(`lookup.failures.${kind}`, { service })}</p>
      <Button look="link" onClick={() => query.refetch()}>
        {t("ui.retry")}
      </Button>
    </Message>
  );
}
