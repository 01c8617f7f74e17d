// What DSpace's OAI-PMH hands to a stylesheet, built from a flat list of values with none of Radica's writers.
import { clean } from "../../../web/core/record/text";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

const escaped = (text) =>
  text.replace(/[&<>"'\x7f-\x84\x86-\x9f]/g, (one) => ENTITIES[one] ?? `&#${one.charCodeAt(0)};`);

const element = (name, ...children) => `<element name="${escaped(name)}">${children.flat().join("")}</element>`;

const fields = (pairs) =>
  Object.entries(pairs).flatMap(([name, text]) =>
    text === undefined ? [] : `<field name="${name}">${escaped(`${text}`).replaceAll("\r", "&#13;")}</field>`,
  );

function tree(values, depth = 0) {
  const groups = new Map();
  for (const value of values) {
    const key = value.field.split(".")[depth] ?? `.${clean(value.lang) || "none"}`;
    groups.set(key, [...(groups.get(key) ?? []), value]);
  }
  const own = ({ value, authority }) => fields({ value, authority });
  return [...groups].map(([key, group]) =>
    key.startsWith(".") ? element(key.slice(1), group.flatMap(own)) : element(key, tree(group, depth + 1)),
  );
}

/** `policies` holds the dates of each of Anonymous's; DSpace 7 gives none, and no `primary`. */
function bitstream({ name, primary, policies }) {
  const policy = ({ start, end }) =>
    element("resourcePolicy", fields({ group: "Anonymous", action: "READ", "start-date": start, "end-date": end }));
  return element(
    "bitstream",
    fields({ name, url: `https://example.org/${name}`, primary }),
    policies ? element("resourcePolicies", policies.map(policy)) : "",
  );
}

export function compiled(values, { escapesTwice, files = [], status, embargo } = {}) {
  const stored = values.map((one) => (escapesTwice ? { ...one, value: escaped(one.value) } : one));
  const original = element("bundle", fields({ name: "ORIGINAL" }), element("bitstreams", files.map(bitstream)));
  const others = status ? element("others", element("access-status", fields({ value: status, embargo }))) : "";
  return `<metadata xmlns="http://www.lyncode.com/xoai">${tree(stored).join("")}${element("bundles", original)}${others}</metadata>`;
}
