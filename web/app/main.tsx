import "../ui/tokens.css";
import "../ui/controls.css";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { I18nextProvider } from "react-i18next";
import { EditorContext, ExtensionsContext } from "../editor/context";
import { createEditor } from "../editor/editor";
import { lookupExtensions } from "../lookup/extensions";
import { applyAccent } from "../ui/accent";
import { setLanguage, translator } from "../ui/words";
import { App } from "./app";
import { startingLanguage } from "./language";
import { loadConfig } from "./load-config";
import { readSettings } from "./read-settings";

// Nothing is fetched again behind the user's back, and being offline is an error to show, not a reason to wait.
const client = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: Infinity, refetchOnWindowFocus: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

async function start() {
  const address = new URLSearchParams(location.search);
  const { config, problems } = await client.fetchQuery({ queryKey: ["config"], queryFn: loadConfig });
  const settings = readSettings(address, config);
  await setLanguage(startingLanguage(address, settings));
  applyAccent(config.accent);

  createRoot(document.getElementById("root") as HTMLElement).render(
    <QueryClientProvider client={client}>
      <I18nextProvider i18n={translator}>
        <EditorContext value={createEditor(settings)}>
          <ExtensionsContext value={config.lookups === false ? {} : lookupExtensions}>
            <App problems={problems} />
          </ExtensionsContext>
        </EditorContext>
      </I18nextProvider>
    </QueryClientProvider>,
  );
}

start();
