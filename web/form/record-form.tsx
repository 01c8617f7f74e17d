import { Fragment, memo } from "react";
import type { Card } from "../core/catalogue/fields";
import { allRows, isRightsOnly, profileCards } from "../core/catalogue/profiles";
import { hasErrors } from "../core/rules/finding";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { CardFields } from "./card-fields";
import { firstControls } from "./controls";
import { Fold } from "./fold";
import { ForStaff } from "./for-staff";
import { useFamily, useInUse } from "./held";
import { Section } from "./section";

import "./form.css";

const ErrorSummary = onDemand("error-summary", () => import("./findings/error-summary"));
const ReadingNotes = onDemand("reading-notes", () => import("./findings/reading-notes"));
const LaterCard = onDemand("later-card", () => import("./more/later-card"));

function Notices() {
  const refusals = useEditorState((state) => (hasErrors(state.findings) ? state.refusals : 0));
  const hasNotes = useEditorState(({ facts }) => !!facts.notes?.length);
  return (
    <>
      {refusals > 0 && <ErrorSummary refusals={refusals} />}
      {hasNotes && <ReadingNotes />}
    </>
  );
}

const pathsOf = ({ rows }: Card) => rows.map(({ path }) => path);

function OpenCard({ card }: { card: Card }) {
  const { t } = useWords();
  const { sections } = useEditor().settings;
  const { name, section, types, rows } = card;
  const [family, isInUse] = [useFamily(), useInUse(types ? pathsOf(card) : [])];
  if (types && !isInUse && !types.some((type) => type === family)) return null;
  if (name !== section)
    return (
      <LaterCard
        card={card}
        joined={allRows.filter(({ joins }) => joins && joins === family && types?.includes(joins))}
      />
    );
  return (
    // A widget is a part of its host's form, not a landmark of the page.
    <Section title={t(`form.sections.${name}`)} help={name} role={isRightsOnly(sections) ? "group" : undefined}>
      <CardFields rows={rows} controls={firstControls} />
    </Section>
  );
}

function FoldedCards({ cards }: { cards: Card[] }) {
  const { t } = useWords();
  const family = useFamily();
  const shown = cards.filter(({ rows }) => rows.some(({ joins }) => !joins || joins !== family));
  return (
    <Section title={t("form.sections.details")}>
      <div className="folds">
        {shown.map((card) => (
          <ForStaff key={card.name} when={!!card.forStaff} paths={pathsOf(card)}>
            <Fold look="quiet" title={t(`form.groups.${card.name}`)} paths={pathsOf(card)}>
              <LaterCard card={card} />
            </Fold>
          </ForStaff>
        ))}
      </div>
    </Section>
  );
}

/** The profile's cards, in the sections on show. */
export const RecordForm = memo(function RecordForm() {
  const { sections, profile, own } = useEditor().settings;
  // Another work starts with its own folds, pages and half-typed dates.
  const generation = useEditorState((state) => state.generation);
  const cards = profileCards[profile].filter(({ section }) => sections.includes(section));
  const Cards = own?.Cards ?? Fragment;
  const folded = cards.filter(({ isFolded }) => isFolded);
  return (
    <div className="stack" key={generation}>
      <Notices />
      <Cards>
        {cards.map((card) => !card.isFolded && <OpenCard key={card.name} card={card} />)}
        {folded.length > 0 && <FoldedCards cards={folded} />}
      </Cards>
    </div>
  );
});
