import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ComponentType } from "react";
import { Button } from "./button";
import { Message } from "./message";
import { loadLaterWords, useWords } from "./words";

// Vite asks for a part's style sheet only once, so one that failed is asked for again here.
const failedSheets: HTMLLinkElement[] = [];
document.addEventListener(
  "error",
  ({ target }) => target instanceof HTMLLinkElement && target.rel === "stylesheet" && failedSheets.push(target),
  { capture: true },
);

/** Loads a module, and the words that the first screen did without. */
export async function loadPart<T>(load: () => Promise<T> | T): Promise<T> {
  for (const sheet of failedSheets.splice(0)) sheet.replaceWith(sheet.cloneNode());
  const [part] = await Promise.all([load(), loadLaterWords()]);
  return part;
}

export function usePart<T>(name: string, load: () => Promise<T> | T, enabled = true): UseQueryResult<T> {
  return useQuery({
    queryKey: ["part", name],
    queryFn: () => loadPart(load),
    gcTime: Infinity,
    structuralSharing: false,
    enabled,
  });
}

/** Stands in for a part that is on its way, or that failed to arrive. */
export function Pending({ query }: { query: UseQueryResult }) {
  const { t } = useWords();
  if (!query.isError)
    return (
      <span className="visually-hidden" data-pending>
        {t("ui.loading")}
      </span>
    );
  return (
    <Message tone="error" boxed role="alert">
      <p>{t("ui.loadFailed")}</p>
      <Button look="link" onClick={() => query.refetch()}>
        {t("ui.retry")}
      </Button>
    </Message>
  );
}

/** A component whose code is fetched when it is first rendered. */
export function onDemand<Props extends object>(name: string, load: () => Promise<{ default: ComponentType<Props> }>) {
  return function OnDemand(props: Props) {
    const query = usePart(name, load);
    return query.data ? <query.data.default {...props} /> : <Pending query={query} />;
  };
}
