import { createFieldMap } from "../core/catalogue/field-map";
import { sectionNames } from "../core/catalogue/fields";
import { isRightsOnly, profileNames } from "../core/catalogue/profiles";
import type { Config } from "../core/config/config";
import { languages } from "../ui/word-parts";
import type { Settings } from "../works/settings";
import type { Framing } from "./framing";

/** The address overrides the configuration; what it misspells is ignored. */
export function readSettings(address: URLSearchParams, config: Config, framing: Framing): Settings {
  const profile = profileNames.find((name) => name === address.get("profile")) ?? config.profile ?? "redcol";
  const asked = address
    .get("sections")
    ?.split(",")
    .map((name) => name.trim());
  const sections = sectionNames.filter((name) => (profile === "raid" ? name === "rights" : asked?.includes(name)));
  // A host gets the record but no file's bytes, so an attached file would be lost unless DSpace takes it.
  const takesFiles = !framing.host || (framing.mayDeposit && !!config.dspaceUrl);
  const isWidget = !!framing.host && isRightsOnly(sections);
  return {
    ...framing,
    config,
    languages: config.languages ?? languages,
    profile,
    collection: address.get("collection")?.trim() || undefined,
    view: address.get("view") === "author" && profile !== "raid" ? "author" : undefined,
    fieldMap: createFieldMap(config.fieldMap, config.fields),
    sections: sections.length > 0 ? sections : sectionNames.filter((name) => takesFiles || name !== "files"),
    preview: isWidget ? address.get("preview") === "on" : address.get("preview") !== "off",
    submit: isWidget ? address.get("submit") === "on" : address.get("submit") !== "off",
  };
}
