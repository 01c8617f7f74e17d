import type { ReactNode } from "react";
import { depositCards, type FieldRow } from "../../core/catalogue/fields";
import type { Words } from "../../core/catalogue/own-form";
import { allRows, familyOf, isRightsOnly, sectionOf } from "../../core/catalogue/profiles";
import type { Form } from "../../core/form/form";
import { pathsOf } from "../../core/form/in-page";
import type { OwnCard, OwnRow } from "../../core/form/layout";
import { say } from "../../core/form/words";
import { isWithin, type Path, valueAt } from "../../core/record/paths";
import { isBlank } from "../../core/record/values";
import { Messages } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import type { EditorState } from "../../works/editor";
import { useMessages } from "../../works/use-field";
import { CardFields } from "../card-fields";
import { Fold } from "../fold";
import { ForStaff } from "../for-staff";
import { Headed } from "../more/later-card";
import { laterControls } from "../more/later-controls";
import { Section } from "../section";
import { Box } from "./box";
import { NeededFiles } from "./needed-files";
import { Unclaimed, unclaimedIn } from "./unclaimed";
import "./own.css";

interface Props {
  form: Form;
  cards: OwnCard[];
  titles: Record<string, Words>;
}

/** Radica's rows that this form lacks. They show only what a file or a lookup has put there. */
const restOf = (cards: OwnCard[]): OwnCard => ({
  name: "rest",
  section: "details",
  isFolded: true,
  rows: allRows.filter(({ path }) => !cards.some(({ rows }) => rows.some((row) => row.path === path))),
});

/** The paths of a row that is on show; nothing for one that is not. */
function onShow(
  form: Form,
  card: OwnCard,
  row: OwnRow,
  { record, active = "", sought }: EditorState,
): Path[] | undefined {
  const view = form.view(record);
  const isShared = !row.box && (card.name === "rest" || row.path === "otherFields");
  const paths = isShared ? unclaimedIn(form, record, row) : pathsOf(row, view);
  const isInUse = paths.some(
    (path) => !isBlank(valueAt(record, path)) || isWithin(active, path) || isWithin(sought?.path ?? "", path),
  );
  const isCardFor = !card.types || card.types.some((type) => type === familyOf(record));
  if (row.box) {
    const { inputs } = row.box;
    const holds = inputs.some((input) => view.heldBy(input).some(({ entry }) => entry.value));
    return holds || inputs.some(view.applies) ? paths : undefined;
  }
  if (row.unless?.some(view.applies)) return undefined;
  const isAsked = card.name !== "rest" && (row.given?.types ? view.isFor(row.given.types) : isCardFor);
  return isAsked || isInUse ? paths : undefined;
}

const isNativelyFolded = ({ path }: FieldRow) =>
  depositCards.some(({ isFolded, rows }) => isFolded && rows.some((row) => row.path === path));

/** One of Radica's controls, with what the configuration adds to it. */
function Adjusted({ row, children }: { row: OwnRow; children: ReactNode }) {
  const { language } = useWords();
  const { path, list, given } = row;
  // An empty list has no box to show that it is required.
  const messages = useMessages(list && !list.alwaysOne ? (`${path}.0` as Path) : ("" as Path));
  const isEmpty = useEditorState(({ record }) => `${valueAt(record, path)}` === "");
  const control =
    isNativelyFolded(row) && !row.joins ? (
      <Headed field={row} isAlone={false}>
        {children}
      </Headed>
    ) : (
      children
    );
  if (!given?.help && !given?.required) return control;
  return (
    <div className="stack tight">
      {control}
      {isEmpty && list && <Messages messages={messages} />}
      {given.help && <p className="hint">{say(given.help, language)}</p>}
    </div>
  );
}

function Fields({ form, card }: { form: Form; card: OwnCard }) {
  function frame(row: OwnRow, control: ReactNode) {
    if (row.box) return <Box form={form} box={row.box} />;
    const isShared = form.inputs.some(({ slot }) => slot?.isList && slot.path === row.path);
    if (isShared && (card.name === "rest" || row.path === "otherFields")) return <Unclaimed form={form} row={row} />;
    return (
      <Adjusted row={row}>
        {row.path === "files" && <NeededFiles form={form} />}
        {control}
      </Adjusted>
    );
  }
  return <CardFields rows={card.rows} controls={laterControls} frame={frame} />;
}

export function OwnCards({ form, cards: laidOut, titles }: Props) {
  const { t, language } = useWords();
  const { sections } = useEditor().settings;
  const all = [...laidOut, restOf(laidOut)].map((card) => ({
    ...card,
    rows: card.rows.filter(({ path }) => sections.includes(sectionOf(path))),
  }));
  // As text, so that the cards are drawn again only when what is on show changes.
  const shown = useEditorState((state) =>
    JSON.stringify([
      familyOf(state.record),
      all.map((card) => card.rows.map((row) => onShow(form, card, row, state)?.slice(0, 50))),
    ]),
  );
  const [family, paths] = JSON.parse(shown) as [string | null, (Path[] | null)[][]];
  const visible = all.map((card, at) => ({
    ...card,
    rows: card.rows.filter((_, index) => paths[at]?.[index]),
    paths: paths[at]?.flatMap((own) => own ?? []) ?? [],
  }));
  const host = visible.find(({ types, rows }) => rows.length > 0 && types?.some((type) => type === family));
  const joins = (row: OwnRow, card: OwnCard) => !!host && card.name !== "rest" && row.joins === family;
  const joined = visible.flatMap((card) => card.rows.filter((row) => joins(row, card)));
  const cards = visible
    .map((card) => ({
      ...card,
      rows: [...(card === host ? joined : []), ...card.rows.filter((row) => !joins(row, card))],
    }))
    .filter(({ rows }) => rows.length > 0);
  const titleOf = ({ name }: OwnCard) =>
    say(titles[name], language) ||
    t([`ownForm.cards.${name}`, `form.sections.${name}`, `more.sections.${name}`, `form.groups.${name}`]);
  const folded = cards.filter(({ isFolded }) => isFolded);
  return (
    <>
      {cards.map(
        (card) =>
          !card.isFolded && (
            <Section
              key={card.name}
              title={titleOf(card)}
              help={!form.replaces && depositCards.some(({ name }) => name === card.name) ? card.name : undefined}
              role={isRightsOnly(sections) ? "group" : undefined}
            >
              <Fields form={form} card={card} />
            </Section>
          ),
      )}
      {folded.length > 0 && (
        <ForStaff when={folded.every(({ forStaff }) => forStaff)} paths={folded.flatMap((card) => card.paths)}>
          <Section title={t("form.sections.details")}>
            <div className="folds">
              {folded.map((card) => (
                <ForStaff key={card.name} when={!!card.forStaff} paths={card.paths}>
                  <Fold look="quiet" title={titleOf(card)} paths={card.paths}>
                    {card.name === "rest" && <p className="hint">{t("ownForm.restHelp")}</p>}
                    <Fields form={form} card={card} />
                  </Fold>
                </ForStaff>
              ))}
            </div>
          </Section>
        </ForStaff>
      )}
    </>
  );
}
