/** Creative Commons licence code → its English name. */
export const creativeCommons: Record<string, string> = {
  by: "Attribution",
  "by-sa": "Attribution-ShareAlike",
  "by-nd": "Attribution-NoDerivatives",
  "by-nc": "Attribution-NonCommercial",
  "by-nc-sa": "Attribution-NonCommercial-ShareAlike",
  "by-nc-nd": "Attribution-NonCommercial-NoDerivatives",
};

/** Jurisdiction code → its English name, then the other names that licence titles use. */
export const jurisdictions: Record<string, string[]> = {
  ar: ["Argentina"],
  au: ["Australia"],
  br: ["Brazil", "Brasil"],
  ca: ["Canada"],
  ch: ["Switzerland", "Suiza"],
  cl: ["Chile"],
  co: ["Colombia"],
  cr: ["Costa Rica"],
  de: ["Germany", "Alemania", "Deutschland"],
  ec: ["Ecuador"],
  es: ["Spain", "España", "Espanha"],
  fr: ["France", "Francia"],
  gt: ["Guatemala"],
  igo: ["IGO", "Organizaciones intergubernamentales"],
  it: ["Italy", "Italia"],
  mx: ["Mexico"],
  nl: ["Netherlands", "Países Bajos"],
  nz: ["New Zealand"],
  pe: ["Peru"],
  pr: ["Puerto Rico"],
  pt: ["Portugal"],
  scotland: ["UK: Scotland"],
  uk: ["UK: England & Wales"],
  us: ["United States", "Estados Unidos de América", "Estados Unidos"],
  ve: ["Venezuela"],
  za: ["South Africa"],
};

export interface NamedLicense {
  name: string;
  url: string;
  /** As it reads in a sentence. */
  short: string;
  group: "general" | "software" | "data";
  /** Matches its other addresses. */
  address: RegExp;
}

/** The licences offered besides the six Creative Commons ones, by SPDX identifier where there is one. */
export const namedLicenses: Record<string, NamedLicense> = {
  "CC0-1.0": {
    name: "CC0 1.0 Universal",
    short: "CC0 1.0",
    url: "https://creativecommons.org/publicdomain/zero/1.0/",
    group: "general",
    address: /creativecommons\.org\/(?:publicdomain\/zero|about\/cc0)/,
  },
  "CC-PDM-1.0": {
    name: "Public Domain Mark 1.0",
    short: "PDM 1.0",
    url: "https://creativecommons.org/publicdomain/mark/1.0/",
    group: "general",
    address: /creativecommons\.org\/publicdomain\/mark/,
  },
  InC: {
    name: "In Copyright (all rights reserved)",
    short: "In Copyright",
    url: "http://rightsstatements.org/vocab/InC/1.0/",
    group: "general",
    address: /rightsstatements\.org\/\w+\/inc\//,
  },
  MIT: {
    name: "MIT License",
    short: "MIT",
    url: "https://opensource.org/licenses/MIT",
    group: "software",
    address: /licenses?\/mit(?:-license)?(?![\w-])/,
  },
  "Apache-2.0": {
    name: "Apache License 2.0",
    short: "Apache 2.0",
    url: "https://www.apache.org/licenses/LICENSE-2.0",
    group: "software",
    address: /apache\.org\/licenses\/license-2\.0|licenses?\/apache-2[.-]0/,
  },
  "BSD-3-Clause": {
    name: "BSD 3-Clause License",
    short: "BSD 3-Clause",
    url: "https://opensource.org/licenses/BSD-3-Clause",
    group: "software",
    address: /licenses?\/bsd-3-clause(?![\w-])/,
  },
  "GPL-3.0-only": {
    name: "GNU General Public License v3.0",
    short: "GPL 3.0",
    url: "https://www.gnu.org/licenses/gpl-3.0.html",
    group: "software",
    address: /licenses?\/gpl-3[.-]0/,
  },
  "ODbL-1.0": {
    name: "Open Data Commons Open Database License v1.0",
    short: "ODbL 1.0",
    url: "https://opendatacommons.org/licenses/odbl/1-0/",
    group: "data",
    address: /opendatacommons\.org\/licenses\/odbl|licenses\/odc-odbl/,
  },
  "ODC-By-1.0": {
    name: "Open Data Commons Attribution License v1.0",
    short: "ODC-By 1.0",
    url: "https://opendatacommons.org/licenses/by/1-0/",
    group: "data",
    address: /opendatacommons\.org\/licenses\/by|licenses\/odc-by/,
  },
  "PDDL-1.0": {
    name: "Open Data Commons Public Domain Dedication and License v1.0",
    short: "PDDL 1.0",
    url: "https://opendatacommons.org/licenses/pddl/1-0/",
    group: "data",
    address: /opendatacommons\.org\/licenses\/pddl|licenses\/odc-pddl/,
  },
};
