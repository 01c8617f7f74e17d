// An OAI-PMH repository on loopback: three pages of two example records, the last of them deleted.
import { once } from "node:events";
import { createServer } from "node:http";

export const reply = (body) =>
  `<?xml version="1.0"?><OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">${body}</OAI-PMH>`;

function record(number) {
  const identifier = `<identifier>oai:example.edu:${number}</identifier>`;
  if (number === 5) return `<record><header status="deleted">${identifier}</header></record>`;
  return `<record><header>${identifier}</header><metadata><dim>
    <field mdschema="dc" element="title">Example ${number}</field>
    <field mdschema="dc" element="creator">Example, Author</field>
    <field mdschema="dc" element="date" qualifier="issued">2020</field>
    <field mdschema="dc" element="type">info:eu-repo/semantics/article</field>
    <field mdschema="dc" element="rights">info:eu-repo/semantics/openAccess</field>
  </dim></metadata></record>`;
}

function page(number) {
  const token = number < 2 ? `dim/+ &amp;=%/${number + 1}` : "";
  const records = record(2 * number) + record(2 * number + 1);
  return reply(`<ListRecords>${records}<resumptionToken completeListSize="6">${token}</resumptionToken></ListRecords>`);
}

/** `mishaps` lists, for a page's number, what answers its first requests: `(response, page) => …`. */
export async function oaiServer({ prefixes = ["oai_dc", "dim"], mishaps = {} } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const args = Object.fromEntries(new URL(request.url, "http://localhost").searchParams);
    requests.push(args);
    const formats = prefixes.map((name) => `<metadataFormat><metadataPrefix>${name}</metadataPrefix></metadataFormat>`);
    if (args.verb === "ListMetadataFormats")
      return response.end(reply(`<ListMetadataFormats>${formats.join("")}</ListMetadataFormats>`));
    const number = Number(args.resumptionToken?.at(-1) ?? 0);
    const mishap = mishaps[number]?.shift();
    return mishap ? mishap(response, page(number)) : response.end(page(number));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/oai/request`, requests, page, stop };
}
