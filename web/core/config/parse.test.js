import { expect, test } from "vitest";
import { parseConfig } from "./parse";

function parse(json) {
  const { config, problems } = parseConfig(typeof json === "string" ? json : JSON.stringify(json), ["es", "en"]);
  return { config, problems: problems.map(({ key, values }) => [key, values.key].join(" ").trim()) };
}

const FULL = {
  languages: ["en", "es"],
  profile: "openaire",
  fieldMap: "dspace",
  fields: { access: "local.access", "contributors.Advisor": null },
  institution: { name: "Universidad de Ejemplo" },
  defaultAccess: "restricted",
  defaultLicense: "CC-BY-NC-2.5-CO",
  maxEmbargoMonths: 24,
  accent: "#0a5",
  allowedOrigins: ["https://example.edu", "http://localhost:4000"],
  dspaceUrl: "https://example.edu/server",
  doiPrefixes: ["10.5072"],
  lookups: true,
  contactEmail: "repositorio@example.edu",
};

test("every key is taken, and none is needed", () => {
  expect(parse(FULL)).toEqual({ config: FULL, problems: [] });
  expect(parse("\ufeff{}")).toEqual({ config: {}, problems: [] });
});

test.each([
  ["languages", [], ""],
  ["languages", ["es", "fr"], ".1"],
  ["profile", "RedCol", ""],
  ["fieldMap", null, ""],
  ["fields", { acess: "local.access" }, ".acess"],
  ["fields", { access: "access" }, ".access"],
  ["institution", { name: "U", logo: "u.png" }, ".logo"],
  ["institution", { name: 1 }, ".name"],
  ["institution", "U", ""],
  ["defaultAccess", "public", ""],
  ["defaultLicense", "CC-BY-5.0", ""],
  ["maxEmbargoMonths", 0, ""],
  ["maxEmbargoMonths", "24", ""],
  ["accent", "red;background:url(x)", ""],
  ["dspaceUrl", "javascript:a", ""],
  ["contactEmail", "nobody", ""],
])("a mistaken %s (%j) is named, and the other keys still apply", (key, value, part) => {
  const { [key]: _, ...rest } = FULL;
  expect(parse({ ...FULL, [key]: value })).toEqual({ config: rest, problems: [`errors.config-invalid ${key}${part}`] });
});

test.each(["*", "https://*.example.edu", "https://example.edu/form", "https://a;b", "example.edu", "null"])(
  "%s is no origin, and then none is allowed",
  (origin) =>
    expect(parse({ allowedOrigins: ["https://example.edu", origin] })).toEqual({
      config: { allowedOrigins: [] },
      problems: ["errors.config-invalid allowedOrigins.1"],
    }),
);

test("a mistaken switch leaves lookups off", () =>
  expect(parse({ lookups: "false" }).config).toEqual({ lookups: false }));

test.each(["lang", "constructor"])("the unknown key %s is named", (key) => {
  expect(parse(`{"${key}": 1}`)).toEqual({ config: {}, problems: [`errors.config-unknown ${key}`] });
});

test.each(["", "{", "[]", "null", "<html>"])("“%s” is no configuration, and allows nothing", (text) => {
  expect(parse(text)).toEqual({
    config: { allowedOrigins: [], lookups: false },
    problems: ["errors.config-malformed"],
  });
});
