import "../ui/tokens.css";
import "../ui/controls.css";
import type { ComponentType } from "react";
import { createRoot } from "react-dom/client";
import type { Problem } from "../core/rules/problem";
import { lookupExtensions } from "../lookup/extensions";
import { applyAccent } from "../ui/accent";
import { loadPart, QueriesProvider } from "../ui/on-demand";
import { setLanguage } from "../ui/words";
import { EditorContext, ExtensionsContext } from "../works/context";
import { createEditor } from "../works/editor";
import type { Settings } from "../works/settings";
import { App } from "./app";
import { address, startingLanguage } from "./early";
import { ancestors, readFraming } from "./framing";
import { loadConfig } from "./load-config";
import { Refused } from "./problems";
import { readSettings } from "./read-settings";
import { showUnstarted, unstarted } from "./unstarted";

async function pageFor(settings: Settings, refusal?: Problem): Promise<ComponentType<{ problems: Problem[] }>> {
  if (refusal) return (props) => <Refused {...props} why={refusal} />;
  if (settings.view) return (await import("./author/page")).forAuthors(settings);
  return settings.host ? (await loadPart(() => import("./embedded"))).Embedded : App;
}

async function start() {
  const { config, problems } = await loadConfig();
  const { refusal, ...framing } = readFraming(address.get("embed"), config, ancestors());
  const settings = readSettings(address, config, framing);
  if (config.form) await (await import("../form/own/start")).startOwnForm(settings, problems);
  const [Page] = await Promise.all([pageFor(settings, refusal), setLanguage(startingLanguage(config.languages))]);
  if (config.theme) (await import("../ui/theme")).applyTheme(config.theme);
  applyAccent(config.accent);
  applyAccent(address.get("accent") ?? undefined);

  unstarted.remove();
  createRoot(document.getElementById("root") as HTMLElement, { onUncaughtError: showUnstarted }).render(
    <QueriesProvider>
      <EditorContext value={createEditor(settings)}>
        <ExtensionsContext value={config.lookups === false ? {} : lookupExtensions}>
          <Page problems={problems} />
        </ExtensionsContext>
      </EditorContext>
    </QueriesProvider>,
  );
}

start().catch(showUnstarted);
