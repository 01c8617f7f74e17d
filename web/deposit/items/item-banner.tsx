import { useMutation } from "@tanstack/react-query";
import { useId, useState } from "react";
import { isOwnFile } from "../../core/dspace/items/item-record";
import { asOf } from "../../core/dspace/items/opening";
import { accessSteps } from "../../core/dspace/items/plan-files";
import type { HeldFile } from "../../core/dspace/items/standing";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { sizeInWords } from "../../ui/size";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import type { Facts } from "../../works/work";
import { useSession, whileSignedIn } from "../session";
import { Failure } from "../steps/step-parts";
import { fileAddress } from "./file-address";
import { accessInWords, FileLine } from "./file-lines";
import { SignedInDialog } from "./signed-in-dialog";
import { useHeldFile } from "./use-held-file";

async function show(client: DspaceClient, { uuid }: HeldFile) {
  // Opened during the press, or the browser would block it.
  const tab = open();
  try {
    const address = await fileAddress(client, uuid);
    if (!tab) return;
    tab.opener = null;
    tab.location.replace(address);
  } catch (error) {
    tab?.close();
    throw error;
  }
}

/** Says that the form holds an item of the repository, and how that item stands there. */
export function ItemBanner({ standing, site, mayEdit }: NonNullable<Facts["item"]>) {
  const { t, language } = useWords();
  const id = useId();
  const { today } = useEditor().options();
  const { repository, user } = useSession();
  const [isSigningIn, setSigningIn] = useState(false);
  const client = user && repository?.client.api === standing.api ? repository.client : undefined;
  const showing = useMutation({ mutationFn: (file: HeldFile) => whileSignedIn(show(client as DspaceClient, file)) });
  useHeldFile(standing, client);
  const { stage, handle, reason, uuid } = standing;
  const kind = reason ? "returned" : stage;
  const leaks = accessSteps([], standing, today, 0);
  return (
    <section className="card stack item-banner" aria-labelledby={id}>
      <div className="stack tight">
        <div className="item-banner-head">
          <h2 id={id}>{t(`items.banner.${kind}`)}</h2>
          {site && stage === "archived" && (
            <a href={`${site}/items/${encodeURIComponent(uuid)}`} target="_blank" rel="noreferrer">
              {handle ?? t("deposit.result.archivedLink")}
            </a>
          )}
        </div>
        <p className="hint">{t(mayEdit === false ? "items.banner.readOnly" : `items.banner.${kind}Text`)}</p>
      </div>
      {reason && (
        <Message tone="warning" boxed>
          <strong>{t("items.reason.label")}</strong>
          <p className="item-reason">{reason}</p>
        </Message>
      )}
      {standing.files.some(isOwnFile) && (
        <div className="stack tight">
          <h3 className="label">{t(stage === "archived" ? "items.banner.files" : "items.banner.filesLater")}</h3>
          <ul className="plain-list deposit-files">
            {standing.files.filter(isOwnFile).map((file) => (
              <FileLine
                key={file.uuid}
                opens={file.opens && asOf(file.opens, today)}
                name={
                  <Button look="link" onClick={() => (client ? showing.mutate(file) : setSigningIn(true))}>
                    {file.name || t("items.untitled")}
                  </Button>
                }
              >
                {accessInWords(t, file, today)} · {sizeInWords(file.sizeBytes, language)}
              </FileLine>
            ))}
          </ul>
          <Failure error={showing.error} />
        </div>
      )}
      {leaks.length > 0 && (
        <Message tone="error" boxed>
          {quoting(t, "items.banner.leaks", {
            count: leaks.length,
            names: leaks.map(({ file }) => file.name).join(", "),
          })}
        </Message>
      )}
      {isSigningIn && !client && (
        <SignedInDialog title={t("app.repository")} onClose={() => setSigningIn(false)}>
          {() => quoting(t, "items.errors.other-repository", { address: standing.api })}
        </SignedInDialog>
      )}
    </section>
  );
}
