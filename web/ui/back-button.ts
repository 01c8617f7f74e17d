// Back closes a dialog, as people expect on a phone. One entry of the history is spent on it, however many open.

const openDialog = () => [...document.querySelectorAll("dialog[open]")].at(-1);

export function catchBack() {
  // A frame's entries would be in its host's history.
  if (window !== top || history.state?.dialog === "over") return;
  // Or coming back to this entry would move the page to where it was.
  history.scrollRestoration = "manual";
  history.replaceState({ ...history.state, dialog: "under" }, "");
  history.pushState({ ...history.state, dialog: "over" }, "");
}

addEventListener("popstate", ({ state }) => {
  if (state?.dialog !== "under") return;
  history.replaceState({ ...state, dialog: undefined }, "");
  const dialog = openDialog();
  // It was closed some other way, so this press was meant for the entry before.
  if (!dialog) return history.back();
  dialog.dispatchEvent(new Event("cancel", { cancelable: true }));
  setTimeout(() => openDialog() && catchBack());
});
