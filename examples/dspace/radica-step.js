// An example: the rights widget as a step of DSpace's own submission, from 7 on, with no rebuild.
// Load it as a module in dspace-angular's page, and set these two addresses.
const RADICA = "/radica/";
const API = "/server/api";

await import(`${RADICA}embed.js`);

const cookie = (name) => decodeURIComponent(new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1] ?? "");

/** Calls the REST API in the session of DSpace's own pages. */
async function call(path, patch) {
  const headers = {
    Authorization: `Bearer ${JSON.parse(cookie("dsAuthInfo")).accessToken}`,
    "X-XSRF-TOKEN": cookie("XSRF-TOKEN"),
    "Content-Type": "application/json",
  };
  const method = patch ? "PATCH" : "GET";
  const response = await fetch(API + path, { method, headers, body: patch, credentials: "include" });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status}`);
  return response.json();
}

/** The fields that each of a submission's forms lists. */
async function stepsOf({ _embedded }) {
  const { id } = _embedded.submissionDefinition;
  const listed = await call(`/config/submissiondefinitions/${id}/sections?size=100&embed=sections`);
  const steps = {};
  for (const step of listed._embedded.submissionsections.filter(
    ({ sectionType }) => sectionType === "submission-form",
  )) {
    const { rows } = await call(`/config/submissionforms/${step.id}`);
    const inputs = rows.flatMap(({ fields }) => fields).flatMap(({ selectableMetadata }) => selectableMetadata);
    steps[step.id] = inputs.map(({ metadata }) => metadata);
  }
  return JSON.stringify(steps);
}

async function addStep(page, path) {
  const read = () => call(`${path}?embed=item&embed=submissionDefinition`);
  const widget = document.createElement("radica-form");
  const alert = Object.assign(document.createElement("p"), { role: "alert", className: "text-danger" });
  let isSaved = false;

  /** Reads the submission afresh, so that a file uploaded a moment ago is closed too. */
  async function save() {
    const submission = await read();
    widget.setAttribute("steps", await stepsOf(submission));
    const patch = await widget.get("patch", submission);
    if (patch !== "[]") await call(path, patch);
  }

  // DSpace's own buttons wait for the widget. If it cannot save, nothing is deposited.
  async function holdButton(event) {
    const button = event.target.closest("#deposit, #save, #saveForLater");
    if (!button || isSaved) return;
    event.stopPropagation();
    try {
      if (button.id === "deposit" && !(await widget.validate()).valid) return;
      await save();
      [alert.textContent, isSaved] = ["", true];
      button.click();
    } catch (error) {
      alert.textContent = error.message;
    } finally {
      isSaved = false;
    }
  }
  page.addEventListener("click", holdButton, true);
  page.querySelector(".submission-form-content").before(alert);

  const submission = await read();
  const record = JSON.stringify({ type: "item", metadata: submission._embedded.item.metadata });
  const attributes = {
    sections: "rights",
    "closes-files": "on",
    format: "rest",
    record,
    steps: await stepsOf(submission),
  };
  for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
  alert.before(widget);
}

// DSpace's pages change without a load.
const served = new WeakSet();
function look() {
  const id = /\/workspaceitems\/(\d+)\/edit/.exec(location.pathname)?.[1];
  const page = document.querySelector(".submission-form-content")?.parentElement;
  if (!id || !page || served.has(page)) return;
  served.add(page);
  addStep(page, `/submission/workspaceitems/${id}`);
}
new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
look();
