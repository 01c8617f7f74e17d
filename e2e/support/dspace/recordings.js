// What real servers answered, by release. The double takes its forms, replies and statuses from here.
import { readFileSync } from "node:fs";
import { fixturePath } from "../command.js";

export const RELEASES = ["7.6.7", "9.3", "10.0"];

export const conversation = (release, name) =>
  JSON.parse(readFileSync(fixturePath(`dspace/${release}/${name}.json`), "utf8"));

function load(release) {
  const all = ["deposit", "edges"].flatMap((name) => conversation(release, name));
  const named = (name) => all.find((exchange) => exchange.name === name).response;
  const body = (pattern) =>
    all.find(({ request, response }) => pattern.test(request.path) && response.status === 200).response.body;
  const errorKeys = (name) => named(name).body.errors.map(({ message }) => message);
  const form = (id) => [id, body(new RegExp(`submissionforms/${id}`)).rows.flatMap(({ fields }) => fields)];
  return {
    status: (name) => named(name).status,
    root: body(/\/api$/),
    sections: body(/embed=sections/)._embedded.submissionsections,
    upload: body(/submissionuploads/),
    forms: Object.fromEntries(["traditionalpageone", "traditionalpagetwo"].map(form)),
    licenseError: errorKeys("create").find((key) => key.includes("license")),
    repeatError: errorKeys("two values in a field that does not repeat").find((key) => key.includes("Repeatable")),
    stampsAvailable: "dc.date.available" in body(/core\/items/).metadata,
  };
}

export const recorded = Object.fromEntries(RELEASES.map((release) => [release, load(release)]));
