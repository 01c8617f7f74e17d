import type { FieldMap } from "../core/catalogue/field-map";
import type { SectionName } from "../core/catalogue/fields";
import type { Profile } from "../core/catalogue/profiles";
import type { Config } from "../core/config/config";
import type { MetadataRecord } from "../core/record/record";
import type { Finding } from "../core/rules/finding";
import type { OwnPage } from "./own-form";

/** What the address and the configuration decide, before the page shows. A frame's host may change some later. */
export interface Settings {
  config: Config;
  /** The interface languages on offer. */
  languages: string[];
  profile: Profile;
  view?: "author";
  /** Changes what the view asks of a record. */
  adjust?: (findings: Finding[], record: MetadataRecord) => Finding[];
  fieldMap: FieldMap;
  own?: OwnPage;
  /** The handle or UUID of the collection to deposit in. */
  collection?: string;
  sections: SectionName[];
  preview: boolean;
  /** Whether an embedded form has its own main button. */
  submit: boolean;
  /** Whether nobody has undertaken to close the files, so that the form may not say that they are. */
  onlyRecords?: boolean;
  /** Whether the page is inside a frame, whoever's. */
  framed: boolean;
  /** In a frame, the origin named in `embed=`: the only one that is heard and spoken to. */
  host?: string;
  /** In a frame, only for a host among the configuration's `allowedOrigins`. */
  mayDeposit: boolean;
}
