import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { isUnencrypted, type Repository } from "../../core/dspace/rest/connect";
import { failure, isFailure } from "../../core/dspace/rest/failure";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { session, signOut, useSession } from "../session";
import { borrowSession, hasSharedSession } from "../shared-session";
import { Failure, StepTitle } from "./step-parts";

interface Props {
  repository: Repository;
}

function PasswordSignIn({ repository: { client, singleSignOn } }: Props) {
  const { t } = useWords();
  const { expired, collection } = useSession();
  const form = useRef<HTMLFormElement>(null);
  // Read from the form at the last moment, so that no state or cache ever holds the password.
  const { mutate, error, isPending } = useMutation({
    async mutationFn() {
      const typed = new FormData(form.current ?? undefined);
      const [user, password] = [String(typed.get("user")).trim(), String(typed.get("password"))];
      if (!user || !password) throw failure("credentials");
      await client.signIn(user, password);
      session.update({ user, expired: undefined, collection: user === expired ? collection : undefined });
    },
  });
  return (
    <form
      ref={form}
      className="stack"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate();
      }}
    >
      <StepTitle>{t("deposit.signIn.title")}</StepTitle>
      {expired && !error && (
        <Message tone="warning" boxed role="alert">
          {t("deposit.errors.session-expired")}
        </Message>
      )}
      {isUnencrypted(client.api) && <Message tone="warning">{t("deposit.signIn.unencrypted")}</Message>}
      <Field label={t("deposit.signIn.user")}>
        {(control) => (
          <input
            {...control}
            name="user"
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
            defaultValue={expired}
          />
        )}
      </Field>
      <Field label={t("deposit.signIn.password")} hint={t("deposit.signIn.hint", { host: new URL(client.api).host })}>
        {(control) => <input {...control} name="password" type="password" autoComplete="current-password" />}
      </Field>
      <Failure error={error}>
        {isFailure(error, "password") && singleSignOn.length > 0 && (
          <p>{t("deposit.signIn.singleSignOn", { methods: singleSignOn.join(", ") })}</p>
        )}
      </Failure>
      <div className="dialog-actions">
        <Button look="primary" type="submit" aria-disabled={isPending}>
          {t(isPending ? "deposit.connecting" : "deposit.signIn.go")}
        </Button>
      </div>
    </form>
  );
}

/** The session is noticed by itself. The button is for when it is not, and says why. */
function SharedSignIn({ repository: { client }, onPassword }: Props & { onPassword?: () => void }) {
  const { t } = useWords();
  const { expired } = useSession();
  const { mutate, error } = useMutation({ mutationFn: () => borrowSession(client) });
  return (
    <>
      <StepTitle>{t("deposit.signIn.title")}</StepTitle>
      {expired && !error && (
        <Message tone="warning" boxed role="alert">
          {t("deposit.errors.session-expired")}
        </Message>
      )}
      <p>{t("deposit.signIn.elsewhere")}</p>
      <Failure error={error} />
      <div className="dialog-actions">
        {onPassword && (
          <Button look="quiet" onClick={onPassword}>
            {t("deposit.signIn.withPassword")}
          </Button>
        )}
        <Button look="quiet" onClick={() => mutate()}>
          {t("deposit.signIn.done")}
        </Button>
        <SignInThere look="primary" />
      </div>
    </>
  );
}

export function SignInStep({ repository }: Props) {
  const [isTyping, setTyping] = useState(!repository.sharesSession);
  // A browser keeps the repository's cookies from a frame inside another site.
  const mayType = useEditor().settings.framed && repository.takesPassword;
  if (isTyping) return <PasswordSignIn repository={repository} />;
  return <SharedSignIn repository={repository} onPassword={mayType ? () => setTyping(true) : undefined} />;
}

export function SignInThere({ look }: { look: "link" | "primary" }) {
  const { t } = useWords();
  return (
    <a className={`button ${look}`} href={`${useSession().repository?.site}/login`} target="_blank" rel="noreferrer">
      {t("deposit.signIn.there")}
    </a>
  );
}

/** Only the person ends a shared session, and on DSpace's own page. */
export function SignOut(props: { "aria-label"?: string; children: ReactNode }) {
  const { repository } = useSession();
  if (!repository?.sharesSession || !hasSharedSession()) return <Button look="link" onClick={signOut} {...props} />;
  return <a className="button link" href={`${repository.site}/logout`} target="_blank" rel="noreferrer" {...props} />;
}
