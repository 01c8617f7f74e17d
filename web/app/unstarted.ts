import { tell } from "../embed/frame/parent";
import { originOf } from "./framing";
import "./unstarted.css";

/** Written into index.html in every language, for when the page has no form to show and perhaps no words. */
export const unstarted = document.getElementById("unstarted") as HTMLElement;

export function showUnstarted(cause: unknown): void {
  console.error(cause);
  unstarted.role = "alert";
  document.body.appendChild(document.createElement("main")).append(unstarted);
  const address = new URLSearchParams(location.search);
  const host = originOf(address.get("embed") ?? "");
  const notices = [...unstarted.querySelectorAll("span")];
  const notice = notices.find((span) => address.get("lang")?.startsWith(span.parentElement?.lang ?? "")) ?? notices[0];
  if (host && parent !== window) tell(host, { type: "error", code: "unavailable", message: notice?.textContent ?? "" });
}
