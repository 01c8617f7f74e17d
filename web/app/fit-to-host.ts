import { colourSchemes, type Theme } from "../core/config/config";
import { deposits } from "../embed/frame/state";
import { applyAccent } from "../ui/accent";
import { applyTheme } from "../ui/theme";
import type { Editor } from "../works/editor";
import type { Framing } from "./framing";
import { readSettings } from "./read-settings";

/** Applies a frame's parameters,. Returns what the page must draw. */
export function fitToHost(editor: Editor, framing: Framing, parameters: URLSearchParams) {
  const { settings } = editor;
  const { config } = settings;
  const given = (name: string) => parameters.get(name) ?? undefined;
  const mayDeposit = framing.mayDeposit && given("deposit") !== "off";
  const { profile, sections, preview, submit, collection } = readSettings(parameters, config, {
    ...framing,
    mayDeposit,
  });
  Object.assign(settings, { mayDeposit, profile, sections, preview, submit, collection });
  // RAiD's access is to its own metadata, and to no file.
  settings.onlyRecords = profile !== "raid" && !deposits(settings) && given("closes-files") !== "on";
  editor.recheck();

  const theme: Theme = {
    ...config.theme,
    ...(given("font") && { font: given("font"), fontFile: undefined }),
    radius: Number.parseFloat(given("radius") ?? `${config.theme?.radius}`),
    scheme: colourSchemes.find((name) => name === given("scheme")) ?? config.theme?.scheme,
  };
  applyTheme(theme);
  document.documentElement.style.removeProperty("--brand");
  applyAccent(config.accent);
  applyAccent(given("accent"));
  const layout = [mayDeposit, profile, sections, preview, submit, collection, settings.onlyRecords].join();
  return { layout, logo: given("logo") ?? theme.logo };
}

/** The same, when the host changes them. Another collection may have another form. */
export async function refit(editor: Editor, framing: Framing, parameters: URLSearchParams) {
  const { settings } = editor;
  const before = settings.collection;
  const fit = fitToHost(editor, framing, parameters);
  if (settings.config.form && settings.collection !== before) {
    await (await import("../form/own/start")).startOwnForm(settings, []);
    editor.recheck();
  }
  return fit;
}
