// Spoils each request of an amendment in turn. What must always hold is checked after every request, not only at the end.
import { describe, expect, test } from "vitest";
import { amender, setting } from "../../../../e2e/support/dspace/amender.js";
import { ACCOUNT, collection, OTHER_ACCOUNT } from "../../../../e2e/support/dspace/configuration.js";
import { terms } from "../../../../e2e/support/dspace/depositor.js";
import { plantItem, RIGHTS, textsOf, until } from "../../../../e2e/support/dspace/planted.js";
import { FAULTS, startDspace } from "../../../../e2e/support/dspace/server.js";
import { isPublic } from "../../../../e2e/support/dspace/workspace.js";
import { Problem } from "../../rules/problem";

const [EARLY, LATE] = ["2027-03-01", "2028-03-01"];
const DAYS = ["2026-12-21", EARLY, LATE];
const [OPEN, SHUT] = [0, DAYS.length];

/** For each file, the index of the first of these days on which a visitor gets it. */
const openings = (item, as = item) =>
  Object.fromEntries(item.files.map((file) => [file.name, DAYS.filter((day) => !isPublic(as, file, day)).length]));

const thesis = (...policies) => ({ name: "tesis.pdf", policies });

const editing = { people: [OTHER_ACCOUNT.user], edits: true };

const SCENES = {
  "closing an open thesis and retitling it": {
    item: { files: [thesis(), { name: "tesis.pdf.txt", bundle: "TEXT", policies: [{ name: "openaccess" }] }] },
    edit: setting({
      "titles.0.value": "Otro título",
      "access.right": "embargoed",
      "access.embargo": { start: "2026-12-01", end: LATE },
    }),
    files: { "tesis.pdf": 2, "tesis.pdf.txt": 2 },
    values: {
      "dc.title": ["Otro título"],
      "dc.rights.coar": [RIGHTS.embargoed],
      "dc.rights.accessrights": ["info:eu-repo/semantics/embargoedAccess"],
      "dc.date.accepted": ["2026-12-01"],
      "dc.date.available": [LATE],
    },
  },
  "shortening an embargo while an annex is restricted": {
    item: { end: LATE, files: [thesis(until(LATE)), { name: "anexo.csv", policies: [{ name: "openaccess" }] }] },
    edit: setting({
      "access.embargo.end": EARLY,
      "files.1.access": terms("restricted"),
      "subjects.0.value": "frailejón",
    }),
    files: { "tesis.pdf": 1, "anexo.csv": SHUT },
    values: {
      "dc.date.available": [EARLY],
      "dc.rights.accessrights": ["info:eu-repo/semantics/embargoedAccess"],
      "dc.subject": ["frailejón", "agua"],
    },
  },
  "closing a submission's file and approving it": {
    item: { end: LATE, state: "workflow", files: [thesis()] },
    steps: [editing],
    edit: setting({ "files.0.access": undefined, "creators.1.value": "Muestra, Autora" }),
    act: (work) => work.decide({ kind: "approve" }),
    files: { "tesis.pdf": 2 },
    values: { "dc.contributor.author": ["Ejemplo, Autora", "Muestra, Autora"] },
    state: { state: "archived" },
  },
  "approving the first of a person's two steps": {
    item: { end: LATE, state: "workflow" },
    steps: [{ ...editing, edits: false }, editing],
    act: (work) => work.decide({ kind: "approve" }),
    files: { "tesis.pdf": 2, "anexo.csv": OPEN },
    state: { state: "workflow", step: 1 },
  },
  "replacing a returned thesis's file and sending it again": {
    item: { end: LATE, state: "workspace" },
    steps: [editing],
    account: ACCOUNT,
    edit: setting({ "files.0.id": "la tesis corregida", "issued.value": "2025" }),
    act: (work) => work.resubmit(),
    files: { "anexo.csv": OPEN, "tesis.pdf": 2 },
    values: { "dc.date.issued": ["2025"] },
    state: {
      state: "workflow",
      files: [{ name: "anexo.csv" }, { bytes: Buffer.from("Los bytes de la tesis corregida") }],
    },
  },
};

/** DSpace writes these itself. */
const STAMPED = /provenance|accessioned|identifier\.uri/;

const valuesOf = (item) => Object.fromEntries(Object.entries(textsOf(item)).filter(([field]) => !STAMPED.test(field)));

async function runWithFault(dspace, person, scene, fault, number) {
  const { edit, act = (work) => work.save(), files, values, state = {} } = scene;
  Object.assign(dspace, { items: [], fault: undefined, spoil: undefined });
  const item = plantItem(dspace, scene.item);
  const [was, had] = [openings(item), valuesOf(item)];
  const wanted = { ...had, ...values };
  const work = await person.open(item, edit);
  await work.prepare();

  const breaches = [];
  dspace.requests = [];
  dspace.fault = (_, at) => (at === number ? fault : undefined);
  dspace.spoil = ({ line }) => {
    const now = valuesOf(item);
    for (const [name, opening] of Object.entries(openings(item)))
      if (opening < Math.min(was[name], files[name])) breaches.push(`${name} is too open after ${line}`);
      else if (opening < was[name] && !expect.objectContaining(wanted).asymmetricMatch(now))
        breaches.push(`${name} opened before its record said so, at ${line}`);
    for (const field of Object.keys(had))
      if (![had, wanted].some((one) => `${one[field]}` === `${now[field]}`))
        breaches.push(`${field} is lost after ${line}`);
  };
  await act(work).catch(async (error) => {
    expect(error).toBeInstanceOf(Problem);
    if (fault === "expired") await person.signIn();
    return act(work);
  });

  const spoiled = dspace.requests[number - 1]?.line;
  const where = `${fault} at request ${number}, ${spoiled}`;
  expect(breaches, where).toEqual([]);
  expect(dspace.items, where).toMatchObject([state]);
  expect(valuesOf(item), where).toEqual(wanted);
  expect(openings(item, { ...item, state: "archived" }), where).toEqual(files);
  dspace.fault = undefined;
  if (fault === "expired") await person.signIn();
  return spoiled;
}

/** A read changes nothing, so the faults come to three for it: it fails, it is no reply, or the session has ended. */
const READ_FAULTS = ["dropped", "garbled", "expired"];

/** Every fault for a request that writes; for the many that read, each of theirs in turn. */
const faultsFor = (line, index) =>
  line.startsWith("GET")
    ? [READ_FAULTS[index % READ_FAULTS.length]]
    : FAULTS.filter((fault) => fault !== "corrupted" || /^POST .*workspaceitems/.test(line));

describe.each(Object.entries(SCENES))("%s", (_, scene) => {
  test("survives each fault at each request, with no file too open and no value lost", {
    timeout: 120_000,
  }, async () => {
    const dspace = await startDspace({ collections: [collection("Tesis", { reviewed: true, steps: scene.steps })] });
    try {
      const person = await amender(dspace, scene.account);
      await runWithFault(dspace, person, scene, undefined, 0);
      const lines = dspace.requests.map(({ line }) => line);
      expect(lines.filter((line) => !line.startsWith("GET")).length).toBeGreaterThan(0);
      for (const [index, line] of lines.entries())
        for (const fault of faultsFor(line, index))
          expect(await runWithFault(dspace, person, scene, fault, index + 1)).toBeDefined();
    } finally {
      dspace.stop();
    }
  });
});
