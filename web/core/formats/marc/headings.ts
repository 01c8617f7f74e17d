// Titles and names: what a catalogue files a record under.

import { orcidOf, rorOf } from "../../record/identifiers";
import { languageCode } from "../../record/languages";
import { namesOrganisation } from "../../record/organisations";
import type { Agent, MetadataRecord, TypedEntry } from "../../record/record";
import { clean, isFilled, lookUp } from "../../record/text";
import { each } from "../datacite/context";
import type { Children } from "../xml/build";
import { closed, field, sub } from "./field";

const ARTICLES: Record<string, string> = {
  spa: "el la los las lo un una",
  eng: "a an the",
  por: "o a os as um uma",
  fra: "le la les l un une",
  deu: "der die das ein eine",
  ita: "il lo la i gli le l un uno una",
  cat: "el els la les l un una",
};

/** How many characters filing skips: a leading article, and any marks around it. */
function nonfiling({ value, lang }: TypedEntry, { languages }: MetadataRecord): number {
  const language = languageCode(lang ?? "") ?? languageCode(languages[0]?.value ?? "");
  // "A" is a preposition in Spanish, so it counts only where the language is known.
  const articles = language ? lookUp(ARTICLES, language) : `${ARTICLES.spa} an the`;
  const [skipped = "", word = ""] =
    /^[^\p{L}\p{N}]*(\p{L}+)[ '’][^\p{L}\p{N}]*(?=.)/u.exec(clean(value).replace(/\s+/g, " ")) ?? [];
  return articles?.split(" ").includes(word.toLowerCase()) && skipped.length < 10 ? skipped.length : 0;
}

export function titles(record: MetadataRecord): Children {
  const filled = record.titles.filter(isFilled) as TypedEntry[];
  const main = filled.find(({ type }) => !type) ?? filled[0];
  if (!main) return [];
  const subtitle = filled.find((title) => title !== main && title.type === "Subtitle");
  const pathOf = (title: TypedEntry) => `titles.${record.titles.indexOf(title)}`;
  // DSpace keeps a subtitle after " : ", as the guideline asks.
  const [proper, ...rest] = [...clean(main.value).split(" : "), ...(subtitle ? [clean(subtitle.value)] : [])];
  return [
    field(`245 ${Number(record.creators.some(isFilled))}${nonfiling(main, record)}`, [
      sub("a", closed(proper, rest.length > 0 ? " :" : "."), pathOf(main)),
      sub("b", closed(rest.join(" : "), "."), pathOf(subtitle ?? main)),
    ]),
    each(record.titles, "titles", (title, path) => {
      const heading = title.type === "TranslatedTitle" ? "246 31" : "246 3#";
      return title !== main && title !== subtitle && field(heading, [sub("a", title.value, path)]);
    }),
  ];
}

/** MARC's relator codes and terms for the roles that have one. Other roles are written in words. */
const RELATORS: Record<string, [code: string, term: string]> = {
  Author: ["aut", "author"],
  Advisor: ["ths", "thesis advisor"],
  Editor: ["edt", "editor"],
  Illustrator: ["ill", "illustrator"],
  Photographer: ["pht", "photographer"],
  Translator: ["trl", "translator"],
  Researcher: ["res", "researcher"],
  Sponsor: ["spn", "sponsor"],
  Financer: ["fnd", "funder"],
  Producer: ["pro", "producer"],
  Distributor: ["dst", "distributor"],
  HostingInstitution: ["his", "host institution"],
  RightsHolder: ["cph", "copyright holder"],
  Other: ["ctb", "contributor"],
};

function addressOf({ value }: TypedEntry): string | undefined {
  const orcid = orcidOf(value);
  return orcid ? `https://orcid.org/${orcid}` : (rorOf(value) ?? (/^https?:/.test(value) ? value : undefined));
}

function name(block: "1" | "7", agent: Agent, path: string, role: string) {
  const isBody = agent.nameType
    ? agent.nameType !== "Personal"
    : /^(?:ResearchGroup|HostingInstitution)$/.test(role) || namesOrganisation(agent.value);
  const isEvent = agent.nameType === "Event";
  const heading = isEvent ? "11 2#" : isBody ? "10 2#" : `00 ${Number(agent.value.includes(","))}#`;
  const [code, term] = lookUp(RELATORS, role) ?? [undefined, role.replace(/\B(?=[A-Z])/g, " ").toLowerCase()];
  // A name has room for one affiliation.
  const affiliation = agent.affiliations?.findIndex(isFilled) ?? -1;
  return field(block + heading, [
    sub("a", closed(agent.value, ","), path),
    sub(isEvent ? "j" : "e", closed(term, ".")),
    sub("u", agent.affiliations?.[affiliation]?.value, `${path}.affiliations.${affiliation}`),
    each(agent.identifiers, `${path}.identifiers`, (identifier, at) => sub("0", addressOf(identifier), at)),
    sub("4", code),
  ]);
}

export function names({ creators, contributors }: MetadataRecord): Children {
  const first = creators.find(isFilled);
  return [
    each(creators, "creators", (creator, path) => name(creator === first ? "1" : "7", creator, path, "Author")),
    each(contributors, "contributors", (agent, path) => name("7", agent, path, agent.role || "Other")),
  ];
}
