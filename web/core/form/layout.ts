// Where each row of the configuration stands among the cards of the form.

import type { Card, FieldRow } from "../catalogue/fields";
import type { FormRow } from "../config/form-schema";
import { rowOfKey } from "../dspace/config/labels";
import type { Path } from "../record/paths";
import type { Form } from "./form";
import type { Input, Resolved } from "./inputs";

export interface OwnRow extends FieldRow {
  /** A box of the institution's, in place of the control. */
  box?: Resolved;
  /** What the configuration says of one of Radica's rows. */
  given?: FormRow;
  /** Radica's row is needed only while none of these asks for its value. */
  unless?: Input[];
}

export interface OwnCard extends Card {
  rows: OwnRow[];
}

/** What a whole form gets whether or not it asks, since no record or deposit does without them. */
const ALWAYS = [
  "files",
  "resourceType",
  "titles",
  "creators",
  "issued",
  "access.right",
  "access.embargo",
  "license",
  "access.note",
];

const RIGHTS = /^(?:access|license|rightsStatements)/;

/** The row of Radica's whose place a box takes. One for a kind of title or of contributor takes none. */
export function takesOver({ key = "", term, qualifier }: Input): string | undefined {
  if (qualifier) return undefined;
  return term?.path ?? (key.startsWith("creators") ? "creators" : rowOfKey(key)?.path === key ? key : undefined);
}

const SHORT_HELP = 160;

function boxRow(box: Resolved, index: number): OwnRow {
  const { row, inputs } = box;
  const isShort =
    !row.repeatable &&
    (row.input === "date" || (row.list && !row.open)) &&
    JSON.stringify(row.help ?? "").length < SHORT_HELP;
  const home = rowOfKey(inputs[0]?.key ?? "")?.path ?? "otherFields";
  return {
    path: `${home}.#${index}` as Path,
    control: "text",
    box,
    columns: isShort && !RIGHTS.test(home) ? "wide" : undefined,
  };
}

const adjusted = (row: OwnRow, given: FormRow): OwnRow => ({
  ...row,
  given: { ...row.given, ...given },
  forStaff: given.reviewers,
  ...(given.required && { obligation: "M", assigned: false }),
  ...((given.section || given.before || given.types) && { joins: undefined, notFor: undefined }),
});

const isNamed = ({ path, box }: OwnRow, name: string) =>
  box ? [box.row.field, box.row.key].includes(name) : path === name;

export function layOut(form: Form, profile: Card[], titled: string[]): OwnCard[] {
  const cards: OwnCard[] = profile.map((card) => ({
    ...card,
    rows: card.rows.filter(({ path }) => !form.replaces || ALWAYS.includes(path)),
  }));
  const firstFold = cards.findIndex(({ isFolded }) => isFolded);
  cards.splice(
    firstFold,
    0,
    ...["details", ...titled]
      .filter((name) => !cards.some((card) => card.name === name))
      .map((name): OwnCard => ({ name, section: "details", rows: [] })),
  );
  cards.push({ name: "reviewers", section: "details", isFolded: true, forStaff: true, rows: [] });
  const cardNamed = (name?: string) => cards.find((card) => card.name === name);
  const find = (test: (row: OwnRow) => boolean) => {
    const card = cards.find(({ rows }) => rows.some(test));
    return card && { card, at: card.rows.findIndex(test) };
  };

  let section = "essentials";
  const moves: [OwnRow, before: string][] = [];
  for (const [index, resolved] of form.rows.entries()) {
    const { row: given, adjusts, inputs } = resolved;
    const path = adjusts?.path ?? (inputs[0] && takesOver(inputs[0]));
    const old = find((row) => row.path === path);
    const standing = old?.card.rows[old.at];
    const isRights = RIGHTS.test(path ?? "");
    if (form.replaces && !isRights) section = given.section ?? section;
    const native = adjusts && (standing ?? profile.flatMap(({ rows }) => rows).find((row) => row.path === path));
    const row = native
      ? adjusted(form.replaces ? { ...native, joins: undefined } : native, given)
      : boxRow(resolved, index);
    if (old && standing && !adjusts && ALWAYS.includes(standing.path))
      old.card.rows[old.at] = { ...standing, unless: [...(standing.unless ?? []), ...(given.reviewers ? [] : inputs)] };
    else if (old) old.card.rows.splice(old.at, 1);
    if (given.hidden) continue;

    const isReviewers = given.reviewers && !adjusts;
    const keepsPlace = old && !isReviewers && !given.section && (!form.replaces || isRights || path === "files");
    const card = isReviewers
      ? cardNamed("reviewers")
      : keepsPlace
        ? old.card
        : cardNamed(given.section ?? (isRights ? "rights" : form.replaces ? section : "description"));
    card?.rows.splice(keepsPlace ? old.at : card.rows.length, 0, row);
    if (given.before) moves.push([row, given.before]);
    // Radica's row stays beside the box that stands for it.
    if (form.replaces && old && standing && !adjusts && !keepsPlace && !isReviewers)
      card?.rows.push(...old.card.rows.splice(old.at, 1));
  }
  for (const [row, before] of moves) {
    const from = find((other) => other === row);
    if (!from || !find((other) => other !== row && isNamed(other, before))) continue;
    from.card.rows.splice(from.at, 1);
    const to = find((other) => isNamed(other, before));
    to?.card.rows.splice(to.at, 0, row);
  }
  return cards
    .filter(({ rows }) => rows.length > 0)
    .map((card) => {
      const isAsked = card.name !== "reviewers" && card.rows.some((row) => (row.box ?? row.given) && !row.forStaff);
      return isAsked ? { ...card, forStaff: false } : card;
    });
}
