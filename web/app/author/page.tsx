import { use, useEffect, useState } from "react";
import { EmbargoReason } from "../../author/embargo-reason";
import { embargoExplained, FOR_STAFF, workAttached } from "../../core/rules/for-author";
import type { Problem } from "../../core/rules/problem";
import { Notices, notify } from "../../ui/notices";
import { loadPart } from "../../ui/on-demand";
import { loadWords } from "../../ui/words";
import { autosave } from "../../works/autosave";
import { ExtensionsContext, useEditor } from "../../works/context";
import { restoreDraft } from "../../works/restore";
import type { Settings } from "../../works/settings";
import type { Embedded as InFrame } from "../embedded";
import { Brand } from "../header";
import { LanguageSwitch } from "../language";
import { MainAction } from "../main-action";
import { Problems } from "../problems";
import { useFetchAhead } from "../use-fetch-ahead";
import { AuthorWorkspace } from "./author-workspace";
import "../../author/author.css";

interface Props {
  problems: Problem[];
}

function WholePage({ problems }: Props) {
  const editor = useEditor();
  useFetchAhead();
  useEffect(() => {
    if (editor.settings.framed) return;
    restoreDraft(editor).catch(() => notify("ui.loadFailed"));
    return autosave(editor);
  }, [editor]);
  return (
    <>
      <header className="header">
        <Brand />
        <LanguageSwitch />
      </header>
      <main className="page stack">
        <Problems problems={problems} />
        <AuthorWorkspace action={<MainAction />} />
        <Notices />
      </main>
    </>
  );
}

function AuthorPage({ Embedded, ...props }: Props & { Embedded?: typeof InFrame }) {
  const [extensions] = useState({ ...use(ExtensionsContext), Start: undefined, Embargo: EmbargoReason });
  return (
    <ExtensionsContext value={extensions}>
      {Embedded ? <Embedded {...props} Body={AuthorWorkspace} /> : <WholePage {...props} />}
    </ExtensionsContext>
  );
}

/** Gives the page, and fits the settings and the words to it. */
export async function forAuthors(settings: Settings) {
  settings.adjust = (findings, record) => [
    ...findings.filter(({ rule }) => !FOR_STAFF.includes(rule)),
    ...workAttached(record),
    ...embargoExplained(record),
  ];
  const [frame] = await Promise.all([
    settings.host ? loadPart(() => import("../embedded")) : undefined,
    loadWords("plain"),
  ]);
  return (props: Props) => <AuthorPage {...props} Embedded={frame?.Embedded} />;
}
