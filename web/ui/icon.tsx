const PATHS = {
  add: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6 6 18",
  up: "m6 15 6-6 6 6",
  down: "m6 9 6 6 6-6",
  left: "m15 6-6 6 6 6",
  right: "m9 6 6 6-6 6",
  undo: "M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  redo: "m15 14 5-5-5-5M20 9H9.5a5.5 5.5 0 0 0 0 11H13",
  edit: "M4 20h4L19 9l-4-4L4 16z",
  calendar: "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  download: "M12 4v11m-5-4 5 5 5-5M5 20h14",
  upload: "M12 16V5M7 9l5-5 5 5M5 20h14",
  folder: "M3 6h6l2 2h10v11H3z",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  drafts: "M4 7h16M4 12h16M4 17h10",
  chart: "M5 20v-8M12 20V4M19 20V9",
  search: "M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0m12 5 4 4",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  error: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m9-4.5V13m0 3.5h.01",
  warning: "M12 4 2.5 20h19zm0 6v4m0 3h.01",
  note: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m9-1v5.5m0-9h.01",
  success: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m5 .5 3 3 5-6",
  open: "M5 11h14v10H5zm3 0V7a4 4 0 0 1 7.7-1.5",
  embargoed: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m9-5v5l3 2",
  restricted: "M5 11h14v10H5zm3 0V7a4 4 0 0 1 8 0v4",
  "metadata-only": "M3 5h18v14H3zm4 5h10M7 14h6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
