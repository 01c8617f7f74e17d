// What follows from setting one value. `setValue` applies these, so no control can forget one.
import { familyOf, isPublishedElsewhere } from "../catalogue/profiles";
import { activeEmbargo } from "../record/access";
import { isDay } from "../record/dates";
import { degreeOf, typeOfLevel, typeOfProduct } from "../record/degrees";
import { type AgentPath, getAt, type Path, setAt, type ValueAt } from "../record/paths";
import type { Agent } from "../record/record";
import { simplify } from "../record/text";
import { isBlank, textsOf } from "../record/values";
import { suggestedType } from "../vocab/product-types";
import { type Coupling, type Edit, setAside } from "./edit";

/** A licence that starts at the embargo's end moves with it, and leaves and returns with it. */
const moveLicenseStart: Coupling = (record, { before }) => {
  const [was, now] = [activeEmbargo(before.access).end, activeEmbargo(record.access).end];
  const { startDate } = before.license;
  if (was === now || !(startDate ? startDate === was : before.aside?.licenseFollowsEmbargo)) return record;
  return setAside(setAt(record, "license.startDate", isDay(now) ? now : ""), { licenseFollowsEmbargo: !isDay(now) });
};

const settleRight: Coupling = (record, context) =>
  moveLicenseStart(record.access.doubts.length > 0 ? setAt(record, "access.doubts", []) : record, context);

/** Level, product, university and publisher follow the type, for as long as they are what the type made them. */
const followType: Coupling = (typed, { before, profile, institution = "", tell }) => {
  const { productType, thesis } = typed;
  const degree = degreeOf(typed.resourceType);
  let record = typed;
  if (!thesis.level.value || typeOfLevel(thesis.level.value) === before.resourceType) {
    if (typeOfLevel(thesis.level.value) !== typed.resourceType)
      record = setAt(record, "thesis.level.value", degree?.level ?? "");
    if (thesis.level.value && record !== typed)
      tell("level", { level: degree?.level, context: degree ? undefined : "none" });
  }
  if (productType ? typeOfProduct(productType) === before.resourceType : profile === "redcol")
    record = setAt(record, "productType", degree?.product ?? "");
  const [wasThesis, isThesis] = [before, typed].map((one) => familyOf(one) === "thesis");
  if (thesis.grantor.value === (wasThesis ? institution : ""))
    record = setAt(record, "thesis.grantor.value", isThesis ? institution : "");
  const [wasOwn, isOwn] = [before, typed].map((one) => !isPublishedElsewhere(one));
  if (institution && wasOwn !== isOwn && `${textsOf(typed.publishers)}` === (wasOwn ? institution : ""))
    record = setAt(record, "publishers", isOwn ? [{ value: institution }] : []);
  return record;
};

/** A product sets the type while there is none, and afterwards only offers its own. */
const suggestType: Coupling = (record, context) => {
  const type = suggestedType(record.productType);
  return type && !record.resourceType ? setValue("resourceType", type)(record, context) : record;
};

type NamePath = `${AgentPath}.${"value" | "familyName" | "givenName"}`;

/** For a coupling that changes only the agent whose name was set. */
const ofAgent =
  (change: (agent: Agent, old: Agent, tell: Parameters<Edit>[1]["tell"]) => Agent): Coupling<NamePath> =>
  (record, { before, path, tell }) => {
    const at = path.replace(/\.\w+$/, "") as AgentPath;
    return setAt(record, at, change(getAt(record, at) as Agent, getAt(before, at) ?? { value: "" }, tell));
  };

const nameWords = (name: string): string[] =>
  simplify(name).match(/(?<!\p{L})(?!(?:de|del|la|las|los|da|dos?|van|von)(?!\p{L}))\p{L}{2,}/gu) ?? [];

/** A name that shares no word with the old one is somebody else's, so the old one's details go. */
function disown(agent: Agent, old: Agent, tell: Parameters<Edit>[1]["tell"]): Agent {
  const { identifiers, affiliations, ...rest } = agent;
  const [was, now] = [nameWords(old.value), nameWords(agent.value)];
  if (
    isBlank([identifiers ?? [], affiliations ?? []].flat()) ||
    was.length === 0 ||
    was.some((word) => now.includes(word))
  )
    return agent;
  tell("disowned", { name: old.value });
  return rest;
}

/** The parts of a name follow it, or go where it no longer shows them. */
const rename = ofAgent((named, old, tell) => {
  const agent = disown(named, old, tell);
  if (agent.givenName === undefined && agent.familyName === undefined) return agent;
  const [, family = "", given = ""] = /^([^,]*),([^,]*)$/.exec(agent.value) ?? [];
  return { ...agent, familyName: family.trim(), givenName: given.trim() };
});

const fromParts = ({ familyName = "", givenName = "" }: Agent) =>
  [familyName.trim(), givenName.trim()].filter(Boolean).join(", ");

/** A name that was just its parts follows them; one that says more is left alone. */
const renameByParts = ofAgent((agent, old) =>
  !old.value || old.value === fromParts(old) ? { ...agent, value: fromParts(agent) } : agent,
);

/** By path, with 0 for any index. */
const COUPLINGS: { [P in Path]?: Coupling<P> } = {
  resourceType: followType,
  productType: suggestType,
  "access.right": settleRight,
  "access.embargo": moveLicenseStart,
  "access.embargo.end": moveLicenseStart,
  "license.startDate": (record) => setAside(record, { licenseFollowsEmbargo: false }),
  "creators.0.value": rename,
  "creators.0.familyName": renameByParts,
  "creators.0.givenName": renameByParts,
  "contributors.0.value": rename,
  "contributors.0.familyName": renameByParts,
  "contributors.0.givenName": renameByParts,
};

export const setValue =
  <P extends Path>(path: P, value: NoInfer<ValueAt<P>>): Edit =>
  (before, context) => {
    const record = setAt(before, path, value);
    const couple = COUPLINGS[path.replace(/\.\d+/g, ".0") as Path] as Coupling<P> | undefined;
    // Choosing the right that a record already has still settles its doubts.
    return couple && (record !== before || path === "access.right")
      ? couple(record, { ...context, before, path })
      : record;
  };
