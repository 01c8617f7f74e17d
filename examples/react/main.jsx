// An example for React 19, which keeps the record in state and sends it by script.
import { useState } from "react";
import { createRoot } from "react-dom/client";

function Deposit() {
  const [record, setRecord] = useState();
  const [status, setStatus] = useState("");

  // The element holds back a submit while the record has errors, so this hears only a valid one.
  async function save(event) {
    event.preventDefault();
    const body = new URLSearchParams(new FormData(event.currentTarget));
    const response = await fetch("/items", { method: "POST", body });
    setStatus(response.ok ? "Saved" : "Not saved");
  }

  return (
    <form onSubmit={save}>
      <h1>Describe your work</h1>
      <radica-form
        name="metadata"
        format="dim"
        sections="essentials,rights"
        preview="off"
        submit="off"
        record={record}
        onradica-change={({ target }) => setRecord(target.value)}
      />
      <button type="submit">Save</button>
      <p role="status">{status}</p>
    </form>
  );
}

createRoot(document.getElementById("root")).render(<Deposit />);
