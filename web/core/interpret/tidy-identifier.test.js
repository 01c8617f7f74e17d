import { expect, test } from "vitest";
import { alternateIdentifierTypes, funderIdentifierTypes, nameIdentifierSchemes } from "../vocab/terms";
import { tidyIdentifier } from "./tidy-identifier";

const TYPES = {
  work: alternateIdentifierTypes,
  person: Object.keys(nameIdentifierSchemes),
  funder: funderIdentifierTypes,
};

test.each([
  ["work", " https://doi.org/10.1234%2Fabc ", undefined, "10.1234/abc", "DOI"],
  ["work", "hdl:123456789/7", "DOI", "123456789/7", "HANDLE"],
  ["work", "978-0-306-40615-7", undefined, "978-0-306-40615-7", "ISBN"],
  ["work", "https://example.org/1", undefined, "https://example.org/1", "URL"],
  ["work", "0378-5955", "EISSN", "0378-5955", "EISSN"],
  ["work", "2026/17", "LOCAL", "2026/17", "LOCAL"],
  ["person", "orcid.org/0000000218250097", "ORCID", "0000-0002-1825-0097", "ORCID"],
  ["person", "0000-0002-1825-0098", "ORCID", "0000-0002-1825-0098", "ORCID"],
  ["person", "0000 0002 1825 0097", "ISNI", "0000 0002 1825 0097", "ISNI"],
  ["person", "059yx9a68", "ORCID", "https://ror.org/059yx9a68", "ROR"],
  ["funder", "10.13039/100000001", undefined, "https://doi.org/10.13039/100000001", "Crossref Funder ID"],
  ["funder", "10.1234/abc", undefined, "10.1234/abc", undefined],
])("of a %s, “%s” (%s) becomes “%s” (%s)", (owner, text, chosen, value, type) => {
  expect(tidyIdentifier({ value: text, type: chosen }, TYPES[owner])).toEqual({ value, type });
});
