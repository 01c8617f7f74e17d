import { useMutation } from "@tanstack/react-query";
import { useRef } from "react";
import { isUnencrypted, type Repository } from "../../core/dspace/rest/connect";
import { failure, isFailure } from "../../core/dspace/rest/failure";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { session, useSession } from "../session";
import { Failure, StepTitle } from "./step-parts";

export function SignInStep({ repository: { client, singleSignOn } }: { repository: Repository }) {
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
