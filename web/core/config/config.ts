import type { FieldMapName, FieldOverrides } from "../catalogue/field-map";
import type { Profile } from "../catalogue/profiles";
import type { AccessRight } from "../vocab/access-rights";
import type { FormConfig } from "./form-schema";

export const colourSchemes = ["light", "dark", "auto"] as const;

export interface Theme {
  /** An image's address. */
  logo?: string;
  /** A CSS list of font families. */
  font?: string;
  /** A font file beside the page. */
  fontFile?: string;
  /** Of a control's corners, in pixels. */
  radius?: number;
  scheme?: (typeof colourSchemes)[number];
}

/** `config.json`. Every key is optional, and its name is part of the public interface. */
export interface Config {
  /** The interface languages on offer; the first is the default. */
  languages?: string[];
  profile?: Profile;
  fieldMap?: FieldMapName;
  fields?: FieldOverrides;
  institution?: { name: string };
  defaultAccess?: AccessRight;
  /** An identifier from the picker, such as `CC-BY-NC-4.0`. */
  defaultLicense?: string;
  maxEmbargoMonths?: number;
  /** The repository's own, such as `10.15446`. */
  doiPrefixes?: string[];
  accent?: string;
  theme?: Theme;
  allowedOrigins?: string[];
  dspaceUrl?: string;
  /** Uses the session of DSpace's own pages, where they share this page's host. */
  dspaceSession?: boolean;
  /** What the author's view says in the library's name: each a text, or a text for each language. */
  author?: Partial<Record<"instructions" | "privacy", string | Record<string, string>>>;
  lookups?: boolean;
  contactEmail?: string;
  /** The institution's own fields. `parseConfig` only finds it an object: `form/parse.ts` checks it. */
  form?: FormConfig;
  /** Where an editor finds config.schema.json. */
  $schema?: string;
}

export const isColour = (text: string) => /^#(?:[\da-f]{3}){1,2}$/i.test(text);
