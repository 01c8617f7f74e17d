import { quoting } from "../core/rules/wording";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { ReturnedWorks } from "./items/repository-button";
import { useSession } from "./session";
import { ConfiguredAddress } from "./steps/address-step";
import { SignInThere, SignOut } from "./steps/sign-in-step";

/** Whose account will deposit, from the start: on a shared computer it may be the last person's. */
export function Account() {
  const { t } = useWords();
  const { config, mayDeposit } = useEditor().settings;
  const { repository, user } = useSession();
  if (!config.dspaceUrl || !mayDeposit) return null;
  if (config.dspaceSession && !repository) return <ConfiguredAddress address={config.dspaceUrl} />;
  return (
    <>
      <Message tone={user ? "success" : "note"} boxed role="status">
        <p>{quoting(t, user ? "author.account.known" : "author.account.unknown", { user })}</p>
        {user ? (
          <SignOut>{t("author.account.other")}</SignOut>
        ) : (
          repository?.sharesSession && <SignInThere look="link" />
        )}
      </Message>
      <ReturnedWorks />
    </>
  );
}
