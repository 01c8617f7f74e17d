import type { Config } from "../config/config";
import { sectionNames } from "../editor/sections";
import type { Settings } from "../editor/settings";
import { createFieldMap } from "../formats/dspace/field-map";
import { profileNames } from "../rules/profiles";
import { languages } from "../ui/words";

/** The address overrides the configuration; what it misspells is ignored. */
export function readSettings(address: URLSearchParams, config: Config): Settings {
  const profile = profileNames.find((name) => name === address.get("profile")) ?? config.profile ?? "redcol";
  const asked = address
    .get("sections")
    ?.split(",")
    .map((name) => name.trim());
  const sections = sectionNames.filter((name) => (profile === "raid" ? name === "rights" : asked?.includes(name)));
  return {
    config,
    languages: config.languages ?? languages,
    profile,
    fieldMap: createFieldMap(config.fieldMap, config.fields),
    sections: sections.length > 0 ? sections : [...sectionNames],
    preview: address.get("preview") !== "off",
    framed: window.parent !== window,
    host: address.get("embed") ?? undefined,
  };
}
