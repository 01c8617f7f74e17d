// The package's main export, for Node and browsers. Its names and signatures are part of the public interface.
import type { ResourceKey } from "i18next";
import { type Profile, profileNames } from "../core/catalogue/profiles";
import type { Config } from "../core/config/config";
import { fieldMapOf, parseWholeConfig } from "../core/form/field-map";
import { parseRecord } from "../core/formats/json/parse-record";
import { outputText } from "../core/formats/output";
import { readRecords } from "../core/formats/read";
import { type FormatName, formatNames, loadWriter } from "../core/formats/registry";
import { currentDay, isDay } from "../core/record/dates";
import type { MetadataRecord, PartialRecord } from "../core/record/record";
import type { PublicFinding, Translate } from "../core/rules/finding";
import { Problem, problemMessage } from "../core/rules/problem";
import { checkRecord } from "../core/rules/profiles";
import { createTranslator, findingMessage, publicFinding } from "../core/rules/wording";
import { blobBytes } from "../core/syntax/decode";

export type { Config, FormatName as Format, MetadataRecord, PartialRecord, Profile, PublicFinding as Finding };

export interface Options {
  /** The contents of a `config.json`. */
  config?: Config;
  /** The language of messages: the configuration's first, or Spanish. */
  lang?: string;
  /** As `YYYY-MM-DD`. */
  today?: string;
}

export interface Opened {
  /** Its identifier in the file, if it has one. */
  id: string;
  record: MetadataRecord;
  /** What reading moved, inferred or could not take. */
  notes: PublicFinding[];
}

const locales = import.meta.glob<ResourceKey>("../../locales/*.json", {
  eager: true,
  query: "?part=library.json",
  import: "default",
});
const translators = new Map(
  Object.entries(locales).map(([path, translation]) => {
    const language = path.replace(/.*\/|\.json/g, "");
    return [language, createTranslator(language, { [language]: { translation } }).t as Translate];
  }),
);
const languages = [...translators.keys()];

function expectOneOf(name: string, value: string, allowed: string[]) {
  if (!allowed.includes(value)) throw new RangeError(`${name}: ${allowed.join(" | ")}`);
}

function settle({ config: given = {}, lang = given.languages?.[0] ?? "es", today = currentDay() }: Options) {
  expectOneOf("lang", lang, languages);
  if (!isDay(today)) throw new RangeError("today: YYYY-MM-DD");
  const t = translators.get(lang) as Translate;
  const worded = (cause: unknown) => (cause instanceof Problem ? new Error(problemMessage(t, cause)) : cause);
  const { config, problems } = parseWholeConfig(JSON.stringify(given), languages);
  if (problems[0]) throw worded(problems[0]);

  function sound(record: PartialRecord): MetadataRecord {
    try {
      return parseRecord({ radica: 1, ...record });
    } catch (cause) {
      throw worded(cause);
    }
  }
  return { t, worded, sound, config, today, fieldMap: fieldMapOf(config) };
}

/** The records in a file of any format that Radica reads. It rejects if any of them cannot be read. */
export async function read(
  source: string | Uint8Array | Blob,
  options: Options & { dateOrder?: "dmy" | "mdy" } = {},
): Promise<Opened[]> {
  const { t, worded, today, fieldMap } = settle(options);
  const bytes =
    source instanceof Blob
      ? blobBytes(source)
      : [typeof source === "string" ? new TextEncoder().encode(source) : source];
  const opened: Opened[] = [];
  try {
    for await (const event of readRecords(bytes, { fieldMap, today, dateOrder: options.dateOrder })) {
      if (event.kind === "failed") throw new Problem(event.problem.key, event.problem.values);
      if (event.kind === "record")
        opened.push({ id: event.id, record: event.record, notes: event.notes.map((note) => publicFinding(t, note)) });
    }
    // Otherwise a caller who checks each record would find nothing wrong.
    if (opened.length === 0) throw new Problem("errors.no-records");
  } catch (cause) {
    throw worded(cause);
  }
  return opened;
}

/** What the profile's rules say of a record. It is valid if no finding is an error. */
export function check(record: PartialRecord, options: Options & { profile?: Profile } = {}): PublicFinding[] {
  const { t, sound, config, today, fieldMap } = settle(options);
  const profile = options.profile ?? config.profile ?? "redcol";
  expectOneOf("profile", profile, profileNames);
  const findings = checkRecord(sound(record), profile, { today, fieldMap, maxEmbargoMonths: config.maxEmbargoMonths });
  return findings.map((finding) => publicFinding(t, finding));
}

/** The record as a document. It rejects only where the format cannot say the record's access, as with RAiD. */
export async function write(record: PartialRecord, format: FormatName, options: Options = {}): Promise<string> {
  const { t, sound, config, today, fieldMap } = settle(options);
  expectOneOf("format", format, formatNames);
  const output = (await loadWriter(format))(sound(record), { fieldMap, today, doiPrefixes: config.doiPrefixes });
  if (output.refusal) throw new Error(output.refusal.map((why) => findingMessage(t, why)).join(" "));
  return outputText(output);
}
