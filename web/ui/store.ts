import { useSyncExternalStore } from "react";

export interface Store<T> {
  get: () => T;
  update: (change: Partial<T>) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createStore<T extends object>(initial: T): Store<T> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    update(change) {
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Renders again only when the selection changes, so `select` returns a primitive or something held in the state. */
export const useStore = <T, S>(store: Store<T>, select: (state: T) => S) =>
  useSyncExternalStore(store.subscribe, () => select(store.get()));
