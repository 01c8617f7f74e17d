import type { FieldMap } from "../core/catalogue/field-map";
import type { SectionName } from "../core/catalogue/fields";
import type { Profile } from "../core/catalogue/profiles";
import type { Config } from "../core/config/config";

/** What the address and the configuration decide, once, before the page shows. */
export interface Settings {
  config: Config;
  /** The interface languages on offer. */
  languages: string[];
  profile: Profile;
  fieldMap: FieldMap;
  sections: SectionName[];
  preview: boolean;
  /** Whether an embedded form has its own main button. */
  submit: boolean;
  /** Whether the page is inside a frame, whoever's. */
  framed: boolean;
  /** In a frame, the origin named in `embed=`: the only one that is heard and spoken to. */
  host?: string;
  /** In a frame, only for a host among the configuration's `allowedOrigins`. */
  mayDeposit: boolean;
}
