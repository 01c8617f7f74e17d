import { expect, test } from "vitest";
import { doiOf, handleOf, identifierType, isIsbn, isIssn, isWebUrl, orcidOf, resolvable, rorOf } from "./identifiers";

test.each([
  "10.1234/Ab.c",
  " doi:10.1234/Ab.c ",
  "DOI: 10.1234/Ab.c",
  "DOI 10.1234/Ab.c",
  "info:doi/10.1234/Ab.c",
  "10.1234%2FAb.c",
  "doi.org/10.1234/Ab.c",
  "http://dx.doi.org/10.1234/Ab.c",
  "https://doi.org/10.1234%2FAb.c",
  "https://doi.org/https://doi.org/10.1234/Ab.c",
  "https://hdl.handle.net/10.1234/Ab.c",
])("%s is a DOI", (text) => expect([doiOf(text), handleOf(text)]).toEqual(["10.1234/Ab.c", undefined]));

test.each(["", "10.1234", "10.1234/", "10.1/a", "10.1234/a b", "https://example.org/10.1234/a"])(
  "“%s” is no DOI",
  (text) => expect(doiOf(text)).toBeUndefined(),
);

test.each([
  "20.500.12345/67",
  "hdl:20.500.12345/67",
  "hdl.handle.net/20.500.12345/67",
  "http://hdl.handle.net/20.500.12345/67",
])("%s is a handle", (text) => expect(handleOf(text)).toBe("20.500.12345/67"));

test.each([
  ["10.1234/a", "DOI", "https://doi.org/10.1234/a"],
  ["1822/7", "HANDLE", "https://hdl.handle.net/1822/7"],
  ["http://hdl.handle.net/1822/7", "HANDLE"],
  ["https://n2t.net/ark:/13030/tf5", "ARK"],
  ["urn:nbn:de:1-2", "URN"],
  ["http://purl.org/a", "PURL"],
  ["https://example.org/handle/1/2", "URL"],
  ["T-2026-001", undefined],
  ["25/03/2018 b", undefined],
])("%s is of type %s", (text, type, address = text) => {
  expect([identifierType(text), resolvable(text)]).toEqual([type, address]);
});

test("a DOI that holds an address's own signs still resolves, and is read back", () => {
  const doi = "10.1002/(SICI)1097(1997)50:8<1::AID>3.0.CO;2-#";
  expect(new URL(resolvable(doi)).hash).toBe("");
  expect(doiOf(resolvable(doi))).toBe(doi);
});

test.each(["javascript:alert(1)", "ftp://example.org", "https://", "https:///a", "https://a b", "example.org"])(
  "%s never becomes a link",
  (text) => expect(isWebUrl(text)).toBe(false),
);

const CHECKED = [
  [orcidOf, "0000-0002-1825-0097"],
  [orcidOf, "0000-0002-1694-233X"],
  [rorOf, "059yx9a68"],
  [isIssn, "0378-5955"],
  [isIssn, "2434-561X"],
  [isIsbn, "0-8044-2957-X"],
  [isIsbn, "978-3-16-148410-0"],
];

test.each(CHECKED)("%o takes %s, and no slip of one digit in it", (check, text) => {
  expect(check(text)).toBeTruthy();
  const slips = [...text.matchAll(/\d/g)].flatMap(({ 0: digit, index }) =>
    [..."0123456789".replace(digit, "")].map((other) => text.slice(0, index) + other + text.slice(index + 1)),
  );
  expect([...slips, text.slice(0, -1), `${text}0`].filter(check)).toEqual([]);
});

test.each([
  "https://orcid.org/0000-0002-1694-233X/",
  "orcid.org/0000-0002-1694-233x",
  "0000 0002 1694 233X",
  "000000021694233X",
])("%s is an ORCID", (text) => expect(orcidOf(text)).toBe("0000-0002-1694-233X"));

test.each(["ror.org/059yx9a68", "https://ror.org/059YX9A68/"])("%s is a ROR ID", (text) =>
  expect(rorOf(text)).toBe("https://ror.org/059yx9a68"),
);

test("an ISSN or ISBN may carry its label and a remark", () => {
  expect(
    ["ISSN 0378-5955", "e-ISSN: 0378–5955", "0378-5955 (en línea)", "urn:issn:0378-5955"].filter(
      (text) => !isIssn(text),
    ),
  ).toEqual([]);
  expect(
    ["ISBN-13: 9783161484100", "ISBN 0 8044 2957 x", "9783161484100 (e-book)", "urn:isbn:9783161484100"].filter(
      (text) => !isIsbn(text),
    ),
  ).toEqual([]);
});
