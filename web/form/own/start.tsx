// Fits the page to a configuration that has a `form`. Nothing here loads without one.
import { type Profile, profileCards } from "../../core/catalogue/profiles";
import { settling } from "../../core/form/edits";
import { formFieldMap } from "../../core/form/form";
import { arrange, inputFor } from "../../core/form/in-page";
import { layOut } from "../../core/form/layout";
import { withCheckedForm } from "../../core/form/parse";
import { say } from "../../core/form/words";
import { remembering } from "../../core/record/text";
import type { Problem } from "../../core/rules/problem";
import { loadCommon } from "../../ui/on-demand";
import { t, translator } from "../../ui/words";
import type { Settings } from "../../works/settings";
import { OwnCards } from "./cards";
import { relabel } from "./relabel";

export async function startOwnForm(settings: Settings, problems: Problem[]) {
  const { config, collection } = settings;
  const hasPatterns = JSON.stringify(config.form).includes('"pattern":');
  const [patterns] = await Promise.all([hasPatterns ? import("../../core/form/patterns") : undefined, loadCommon()]);
  const checked = withCheckedForm({ config, problems: [] }, (pattern) => !!patterns?.isPattern(pattern));
  problems.push(...checked.problems);
  config.form = checked.config.form;
  if (!config.form) return;

  const fieldMap = formFieldMap(config, { collection }, patterns?.fits ?? (() => true));
  const { form } = fieldMap;
  const titles = config.form.sections ?? {};
  // A frame's host may change the profile and the sections at any time.
  const layoutOf = remembering((profile) => layOut(form, profileCards[profile as Profile], Object.keys(titles)));
  const rows = () => layoutOf(settings.profile).flatMap((card) => card.rows);
  // A RAiD's access block is no item's form.
  const isRaid = () => settings.profile === "raid";
  relabel(form, titles);
  settings.fieldMap = fieldMap;
  settings.own = {
    Cards: ({ children }) =>
      isRaid() ? children : <OwnCards form={form} cards={layoutOf(settings.profile)} titles={titles} />,
    settle: settling(form, {
      shows: (path) => rows().some((row) => row.path === path),
      defaultLicense: config.defaultLicense,
    }),
    arrange(findings, record) {
      if (isRaid()) return findings;
      const files = settings.sections.includes("files") ? form.missingFiles(record) : [];
      return arrange(form, rows(), record, [...findings, ...files], !!settings.view);
    },
    labelAt: (record, path) => say(inputFor(form, record, path)?.label, translator.language),
    mark: (lines, record) =>
      lines.map((line) => {
        const [list, index] = line.path?.split(".") ?? [];
        const isPrivate = list === "otherFields" && form.isPrivate(record.otherFields[Number(index)]?.field ?? "");
        return isPrivate ? { ...line, note: t("ownForm.privateMark") } : line;
      }),
  };
}
