import { expect } from "@playwright/test";
import { dimValues } from "../support/xml-leaves.js";
import { command, inMonths, test } from "./fixtures.js";
import { plant } from "./plant.js";
import { expectPublishedAsPreviewed, publishedAs } from "./published.js";
import { harvested } from "./server.js";

const [START, END] = [-1, 14].map(inMonths);

const SHEET = `dc.title[es],dc.contributor.author,dc.contributor.advisor,person.identifier.orcid,dc.date.issued,dc.type,dc.rights,dc.date.accepted,dc.date.available,dc.rights.uri,dc.description.abstract[es],dc.subject.lemb,dc.language.iso,oaire.fundername,oaire.awardnumber,dc.identifier.doi
"I+D & agua: pH < 7 en ""El Niño""","O'Neill, Ana","Gil, Luis","O'Neill, Ana [0000-0002-1825-0097]",2026-06,master thesis,embargoed access,${START},${END},https://creativecommons.org/licenses/by-nc/4.0/,La entidad &amp; se deletrea.,Hidrología,spa,MinCiencias,80740/2026,10.1234/ejemplo
`;

const convert = async (input, to, ...more) => (await command(["convert", "-", "--to", to, ...more], { input })).stdout;

test("/oai/radica publishes the preview under either map, a file's policy first, and no private item", async ({
  dspace,
}) => {
  const collection = await dspace.collection("Cosecha");
  const files = {
    "ORIGINAL/tesis.pdf": END,
    "ORIGINAL/documento-administrativo-1.pdf": false,
    "TEXT/tesis.pdf.txt": END,
  };
  const stored = dimValues(await convert(SHEET, "dim"));
  const thesis = await plant(dspace, collection, stored, files);
  const stock = await plant(dspace, collection, dimValues(await convert(SHEET, "dim", "--fields", "dspace")), files);
  const saysOpen = [
    { field: "dc.title", value: "Abierta de palabra" },
    { field: "dc.rights", value: "open access" },
  ];
  const shut = await plant(dspace, collection, saysOpen, { "ORIGINAL/tesis.pdf": END });
  const undiscoverable = await plant(dspace, collection, saysOpen, {}, { discoverable: false });
  await dspace.publish();

  for (const item of [thesis, stock]) {
    const { uuid } = item.files.find(({ name }) => name === "tesis.pdf");
    const record = JSON.parse(await convert(JSON.stringify({ type: "item", metadata: item.metadata }), "json"));
    record.files = [{ url: `https://example.org/bitstreams/${uuid}/content`, mediaType: "application/pdf" }];
    for (const format of ["openaire", "oai_dc"])
      await expectPublishedAsPreviewed(item, await convert(JSON.stringify(record), format), format);
  }
  expect(await publishedAs(thesis)).toContain(`I+D &amp; agua: pH &lt; 7 en "El Niño"`);
  expect(await publishedAs(shut)).toMatch(new RegExp(`"Available">${END}<.*>embargoed access<`, "s"));
  expect(await publishedAs(undiscoverable)).toBeUndefined();

  const list = await harvested(collection, "oai_openaire", "radica");
  expect(list.match(/<oaire:resource /g)).toHaveLength(3);
});
