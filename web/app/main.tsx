import "../ui/tokens.css";
import "../ui/controls.css";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import type { ComponentType } from "react";
import { createRoot } from "react-dom/client";
import { I18nextProvider } from "react-i18next";
import { EditorContext, ExtensionsContext } from "../editor/context";
import { createEditor } from "../editor/editor";
import type { Settings } from "../editor/settings";
import { lookupExtensions } from "../lookup/extensions";
import { Problem } from "../rules/problem";
import { applyAccent } from "../ui/accent";
import { setLanguage, translator } from "../ui/words";
import { App } from "./app";
import { ancestors, readFraming } from "./framing";
import { startingLanguage } from "./language";
import { loadConfig } from "./load-config";
import { Refused } from "./problems";
import { readSettings } from "./read-settings";

// Nothing is fetched again behind the user's back, and being offline is an error to show, not a reason to wait.
const client = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: Infinity, refetchOnWindowFocus: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

async function pageFor({ host }: Settings, refusal?: Problem): Promise<ComponentType<{ problems: Problem[] }>> {
  const instead = (why: Problem) => (props: { problems: Problem[] }) => <Refused {...props} why={why} />;
  if (refusal) return instead(refusal);
  if (!host) return App;
  return import("./embedded").then(
    ({ Embedded }) => Embedded,
    () => instead(new Problem("ui.loadFailed")),
  );
}

async function start() {
  const address = new URLSearchParams(location.search);
  const { config, problems } = await client.fetchQuery({ queryKey: ["config"], queryFn: loadConfig });
  const { refusal, ...framing } = readFraming(address.get("embed"), config, ancestors());
  const settings = readSettings(address, config, framing);
  const [Page] = await Promise.all([pageFor(settings, refusal), setLanguage(startingLanguage(address, settings))]);
  applyAccent(config.accent);
  applyAccent(address.get("accent") ?? undefined);

  createRoot(document.getElementById("root") as HTMLElement).render(
    <QueryClientProvider client={client}>
      <I18nextProvider i18n={translator}>
        <EditorContext value={createEditor(settings)}>
          <ExtensionsContext value={config.lookups === false ? {} : lookupExtensions}>
            <Page problems={problems} />
          </ExtensionsContext>
        </EditorContext>
      </I18nextProvider>
    </QueryClientProvider>,
  );
}

start();
