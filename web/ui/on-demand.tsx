import { type QueryClient, QueryClientContext } from "@tanstack/react-query";
import { type ComponentType, type ReactNode, useEffect } from "react";
import { Button } from "./button";
import { Message } from "./message";
import { createStore, useStore } from "./store";
import { loadWords, useWords } from "./words";

// Vite asks for a part's style sheet only once, so one that failed is asked for again here.
const failedSheets: HTMLLinkElement[] = [];
document.addEventListener(
  "error",
  ({ target }) => target instanceof HTMLLinkElement && target.rel === "stylesheet" && failedSheets.push(target),
  { capture: true },
);

const queries = createStore<{ client?: QueryClient }>({});

/** The first screen fetches no data, so TanStack Query comes with the first part. */
export const QueriesProvider = ({ children }: { children: ReactNode }) => (
  <QueryClientContext value={useStore(queries, ({ client }) => client)}>{children}</QueryClientContext>
);

const loadQueries = async () => queries.update({ client: (await import("./query-client")).client });

/** What every part may count on, and the first screen does without. */
export const loadCommon = () => Promise.all([loadWords("rules", "later"), loadQueries(), import("./parts.css")]);

export async function loadPart<T>(load: () => Promise<T> | T): Promise<T> {
  for (const sheet of failedSheets.splice(0)) sheet.replaceWith(sheet.cloneNode());
  const [part] = await Promise.all([load(), loadCommon()]);
  return part;
}

interface Arrival {
  isError?: boolean;
  refetch: () => unknown;
}

const arrivals = createStore<Record<string, { data?: unknown; isError?: boolean }>>({});

/** Loads code once, by its name. What has failed is tried again when it is next rendered, or by `refetch`. */
export function useCode<T>(name: string, load: () => Promise<T>, enabled = true): Arrival & { data?: T } {
  const { data, isError } = useStore(arrivals, (all) => all[name]) ?? {};
  function refetch() {
    const known = arrivals.get()[name];
    if (known && !known.isError) return;
    const note = (arrival: object) => arrivals.update({ [name]: arrival });
    note({});
    load().then(
      (data) => note({ data }),
      () => note({ isError: true }),
    );
  }
  useEffect(() => {
    if (enabled) refetch();
  }, [name, enabled]);
  return { data: data as T | undefined, isError, refetch };
}

export const usePart = <T,>(name: string, load: () => Promise<T> | T, enabled = true) =>
  useCode(name, () => loadPart(load), enabled);

/** Stands in for a part that is on its way, or that failed to arrive. */
export function Pending({ query }: { query: Arrival }) {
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
