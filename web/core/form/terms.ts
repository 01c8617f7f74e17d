// The values that the Record holds as one term, and that an institution's list spells in its own way.
import type { MapKey } from "../catalogue/field-map";
import type { Option } from "../catalogue/own-form";
import { setValue } from "../edits/couplings";
import { type Edit, inTurn } from "../edits/edit";
import { chooseLicense } from "../edits/rights";
import { recogniseAccess } from "../interpret/access-spellings";
import { recogniseVersion, typeByLabel, typeByUri } from "../interpret/types";
import { isWebUrl } from "../record/identifiers";
import { identifyLicense, licenseId, licenseName, licenseUrl, recogniseLicense } from "../record/licenses";
import type { Path } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { type AccessRight, accessRightNames, accessUri } from "../vocab/access-rights";
import { suggestedType } from "../vocab/product-types";
import { productTypeUri, resourceTypeUri } from "../vocab/resource-types";
import { versionUri } from "../vocab/versions";
import { say, textsIn } from "./words";

export interface Term {
  path: Path;
  keys: MapKey[];
  /** The Record paths that its value says. */
  carries: Path[];
  recognise: (text: string) => string | undefined;
  /** What an option means when nothing tells. */
  otherwise?: (option: Option) => string;
  of: (record: MetadataRecord) => string;
  /** A spelling that every reader understands. */
  standard: (meaning: string) => string;
  choose: (option: Option | undefined) => Edit;
}

const idOf = (known: ReturnType<typeof recogniseLicense>) => known && licenseId(known);

function productIn(text: string) {
  const code = text.replace(/^.*\/redcol\/resource_type\//, "");
  return suggestedType(code) && code;
}

const plain = (path: "resourceType" | "version" | "productType") => ({
  path,
  carries: [path],
  of: (record: MetadataRecord) => record[path],
  choose: (option?: Option) => setValue(path, option?.means ?? ""),
});

export const terms = {
  access: {
    path: "access.right",
    keys: ["access", "accessLegacy"],
    carries: ["access.right"],
    recognise: (text) => accessRightNames.find((right) => right === text) ?? recogniseAccess(text),
    otherwise: () => "restricted",
    of: ({ access }) => access.right,
    standard: (right) => accessUri(right as AccessRight),
    choose: (option) => setValue("access.right", (option?.means ?? "") as AccessRight),
  },
  type: {
    ...plain("resourceType"),
    keys: ["resourceType", "resourceTypeLegacy"],
    recognise: (text) => typeByUri(text) ?? typeByLabel(text),
    standard: resourceTypeUri,
  },
  version: {
    ...plain("version"),
    keys: ["version", "versionLegacy"],
    recognise: recogniseVersion,
    standard: (code) => versionUri(code) ?? "",
  },
  product: { ...plain("productType"), keys: ["productType"], recognise: productIn, standard: productTypeUri },
  license: {
    path: "license",
    keys: ["licenseUrl", "licenseName"],
    carries: ["license.url", "license.name"],
    recognise: (text) => idOf(recogniseLicense(text)),
    otherwise: ({ value }) => value,
    of: ({ license }) => idOf(identifyLicense(license)) ?? (license.url || license.name),
    standard(id) {
      const known = recogniseLicense(id);
      return known ? licenseUrl(known) || licenseName(known) : id;
    },
    choose(option) {
      const known = option && recogniseLicense(option.means ?? "");
      if (known || !option) return chooseLicense(known, false);
      const { value, label = value } = option;
      const [name, url] = isWebUrl(value) ? [say(label, "es"), value] : [value, ""];
      return inTurn(chooseLicense(undefined, false), setValue("license", { name, url, startDate: "" }));
    },
  },
} satisfies Record<string, Term>;

export const termOf = (key = ""): Term | undefined =>
  Object.values<Term>(terms).find(({ keys }) => (keys as string[]).includes(key));

/** As the configuration says, else as its stored value or its label does. */
export const recognisedMeaning = (term: Term, { value, label, means }: Option) =>
  [means ?? "", value, ...textsIn(label)].map((text) => text && term.recognise(text)).find(Boolean) || undefined;

export const meaningOf = (term: Term, option: Option) => recognisedMeaning(term, option) ?? term.otherwise?.(option);
