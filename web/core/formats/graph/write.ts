import { bestInstance, type GraphInstance, graphInstances } from "../../record/graph-access";
import { resolvable } from "../../record/identifiers";
import { clean } from "../../record/text";
import { type AccessRight, accessRights } from "../../vocab/access-rights";
import { jsonLines } from "../json/write";
import type { Writer } from "../output";

const SCHEME = "http://vocabularies.coar-repositories.org/documentation/access_rights/";

/** The Graph publishes these four, whatever finer rank it keeps. */
const LABELS: Record<AccessRight, string> = {
  open: "OPEN",
  embargoed: "EMBARGO",
  restricted: "RESTRICTED",
  "metadata-only": "CLOSED",
};

const published = ({ right }: GraphInstance, openAccessRoute?: string) =>
  right ? { code: accessRights[right].code, label: LABELS[right], openAccessRoute, scheme: SCHEME } : null;

export const write: Writer = (record) => {
  const [instances, best] = [graphInstances(record), bestInstance(record)];
  const rightPath = ({ file }: GraphInstance) =>
    file !== undefined && record.files[file]?.access?.right ? `files.${file}.access.right` : "access.right";
  const urlPath = ({ file }: GraphInstance) => (file === undefined ? "identifier" : `files.${file}.url`);
  const document = {
    bestAccessRight: published(best),
    instances: instances.map((instance) => {
      const { file, route } = instance;
      const url = file === undefined ? resolvable(clean(record.identifier.value)) : clean(record.files[file]?.url);
      return { accessRight: published(instance, route), urls: url ? [url] : undefined };
    }),
  };
  const pathOf = (path: string) => {
    const [key, index, part, detail] = path.split(".");
    const instance = key === "instances" ? instances[Number(index)] : best;
    if (detail === "openAccessRoute") return "access.route";
    return instance && (part === "urls" ? urlPath(instance) : rightPath(instance));
  };
  const carried = () => instances.flatMap((instance) => [rightPath(instance), urlPath(instance)]);
  return { lines: jsonLines(document, pathOf), carried, mapped: [] };
};
