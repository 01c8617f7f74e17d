import { type ComponentProps, memo, type ReactNode, useDeferredValue, useState } from "react";
import { familyOf } from "../core/catalogue/profiles";
import { citation, fullTitle } from "../core/record/citation";
import { currentDay, dateInWords } from "../core/record/dates";
import { fileLabel, isAdministrative } from "../core/record/files";
import { isWebUrl } from "../core/record/identifiers";
import { identifyLicense, licenseShortName } from "../core/record/licenses";
import { accessOn, filesOn, lastOpening } from "../core/record/reader-access";
import type { Entry, MetadataRecord } from "../core/record/record";
import { clean, isFilled } from "../core/record/text";
import { termLabel } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Icon } from "../ui/icon";
import { sizeInWords } from "../ui/size";
import { useWords } from "../ui/words";
import { useRecord } from "../works/context";
import "./public-page.css";

interface Props {
  record: MetadataRecord;
  day: string;
}

const MOST_NAMES = 30;

function Names({ entries }: { entries: Entry[] }) {
  const { t } = useWords();
  const names = entries.slice(0, MOST_NAMES).map(({ value }) => clean(value));
  if (entries.length > MOST_NAMES) names.push(t("ui.andMore", { total: entries.length - MOST_NAMES }));
  return names.join(" · ");
}

function Part({ name, children }: { name: string; children: ReactNode }) {
  const { t } = useWords();
  return (
    <div className="stack tight">
      <h3>{t(`public.${name}`)}</h3>
      {children}
    </div>
  );
}

function Files({ record, day }: Props) {
  const { t, language } = useWords();
  const files = filesOn(day, record);
  return (
    <Part name="files">
      {files.length === 0 && <p className="hint">{t("public.noFiles", { context: record.access.right })}</p>}
      {files.length > 0 && (
        <ul className="plain-list public-files">
          {files.map(({ index, file, right, opens }) => (
            <li key={index} data-right={right}>
              <Icon name={right === "open" ? "open" : "restricted"} />
              <span>{fileLabel(file)}</span>
              <span className="hint">
                {t(`public.access.${right || "unchosen"}`, { opens, context: opens && "until" })}
                {file.size !== undefined && ` · ${sizeInWords(file.size, language)}`}
              </span>
            </li>
          ))}
        </ul>
      )}
    </Part>
  );
}

function License({ license }: Pick<MetadataRecord, "license">) {
  const { t } = useWords();
  const [known, url] = [identifyLicense(license), clean(license.url)];
  const key = `licenses.${known?.code.replace(/-\d.*/, "")}`;
  const name = known?.code === "InC" ? t(`${key}.name`) : known ? licenseShortName(known) : clean(license.name) || url;
  if (!name) return null;
  return (
    <Part name="license">
      <p>
        {isWebUrl(url) ? (
          <a href={url} target="_blank" rel="noreferrer">
            {name}
          </a>
        ) : (
          name
        )}{" "}
        <span className="hint">{t(`${key}.allows`, { defaultValue: "" })}</span>
      </p>
    </Part>
  );
}

const Item = memo(function Item({ record, day }: Props) {
  const { t, language } = useWords();
  const { resourceType, issued, access } = record;
  const [title, { right }] = [fullTitle(record), accessOn(day, access)];
  const type = resourceType && termLabel(t, "resourceTypes", resourceType);
  const advisors = record.contributors.filter((agent) => isFilled(agent) && agent.role === "Advisor");
  const abstracts = record.descriptions.filter((entry) => isFilled(entry) && entry.type === "abstract");
  const [creators, subjects] = [record.creators.filter(isFilled), record.subjects.filter(isFilled)];
  const origin = [record.thesis.discipline, record.thesis.grantor].filter(isFilled);
  const words = { and: t("public.and"), undated: t("public.undated"), kind: familyOf(record) === "thesis" ? type : "" };
  return (
    <article className="public-item">
      <div className="stack tight">
        <p className="cluster hint">
          {right && (
            <span className="public-badge" data-right={right}>
              <Icon name={right} />
              {t(`vocab.access.${right}`)}
            </span>
          )}
          {[type, dateInWords(issued.value, language)].filter(Boolean).join(" · ")}
        </p>
        <h2 className={title ? undefined : "untitled"}>{title || t("public.untitled")}</h2>
        {creators.length > 0 && (
          <p className="public-authors">
            <Names entries={creators} />
          </p>
        )}
        {advisors.length > 0 && (
          <p className="hint">
            {t("public.advisors")} <Names entries={advisors} />
          </p>
        )}
        {origin.length > 0 && (
          <p className="hint">
            <Names entries={origin} />
          </p>
        )}
      </div>
      <Files record={record} day={day} />
      {isFilled(access.note) && (
        <Part name="note">
          <p>{access.note.value}</p>
        </Part>
      )}
      {abstracts.length > 0 && (
        <Part name="abstract">
          {abstracts.map(({ value }, index) => (
            <p key={index} className="public-prose">
              {clean(value)}
            </p>
          ))}
        </Part>
      )}
      {subjects.length > 0 && (
        <Part name="subjects">
          <p>
            <Names entries={subjects} />
          </p>
        </Part>
      )}
      {title && (
        <Part name="citation">
          <p className="public-citation">{citation(record, words)}</p>
        </Part>
      )}
      <License license={record.license} />
    </article>
  );
});

/** The item as a reader will meet it, today or once its embargoes are over. */
export default function PublicPage(props: ComponentProps<"div">) {
  const { t } = useWords();
  const record = useDeferredValue(useRecord());
  const [isLater, setLater] = useState(false);
  const today = currentDay();
  const opening = lastOpening(today, record);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a panel that scrolls must take the focus
    <div className="public-page" tabIndex={0} {...props}>
      {opening && (
        <fieldset className="cluster public-days" aria-label={t("public.when")}>
          {[false, true].map((later) => (
            <Button key={`${later}`} look="chip" aria-pressed={later === isLater} onClick={() => setLater(later)}>
              {t(later ? "public.later" : "public.today")}
            </Button>
          ))}
          {isLater && <span className="hint">{t("public.from", { opening })}</span>}
        </fieldset>
      )}
      <Item record={record} day={(isLater && opening) || today} />
      {record.files.some(isAdministrative) && <p className="hint public-aside">{t("public.administrative")}</p>}
    </div>
  );
}
