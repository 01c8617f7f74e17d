import type { Repository } from "../core/dspace/rest/connect";
import { isFailure } from "../core/dspace/rest/failure";
import type { Step } from "../core/dspace/rest/fill-draft";
import type { Collection } from "../core/dspace/rest/replies";
import { createStore, useStore } from "../ui/store";

interface Session {
  repository?: Repository;
  /** Who is signed in. */
  user?: string;
  /** Who was, until the session expired. */
  expired?: string;
  collection?: Collection;
  running?: { step: Step; controller: AbortController };
  /** The title that last went in, from whichever work. */
  lastTitle?: string;
}

/** Outlasts the dialog, so that a cataloguer signs in once for many deposits. It is in memory only. */
export const session = createStore<Session>({});

export const useSession = () => useStore(session, (state) => state);

/** Whatever finds the session expired leads back to the sign-in, and from there to where the person was. */
export async function whileSignedIn<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const { user } = session.get();
    if (user && isFailure(error, "session-expired")) session.update({ user: undefined, expired: user });
    throw error;
  }
}

export function signOut() {
  session.get().repository?.client.signOut();
  session.update({ user: undefined, expired: undefined, collection: undefined });
}
