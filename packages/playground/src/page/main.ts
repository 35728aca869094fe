import type { ProfileName } from "@cbor-profiles/cbor";
import type { Format } from "@cbor-profiles/input";
import type { Answer } from "../messages.js";
import { Analyst } from "./analyst.js";
import { EXAMPLES } from "./examples.js";
import { FIELD_NAMES, type Fields, fromFragment, toFragment } from "./link.js";
import { connectPanels, openPanelsFor } from "./panels.js";
import { byId, element, showAnswer } from "./render.js";

/** A text box is slow with more than this, so a larger paste is held as a file is. */
const LONGEST_PASTE = 200_000;
const TYPING_PAUSE = 120;

const form = byId<HTMLFormElement>("form");
const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
/** Files and large pastes, by the box that they stand for. */
const held: { input?: string | Uint8Array; other?: string | Uint8Array } = {};
let revision = 0;
let shown: Answer | undefined;
let pause: number | undefined;

const analyst = new Analyst((answer) => {
  showAnswer(answer, field("profile").value, answer.revision !== shown?.revision);
  shown = answer;
  form.setAttribute("aria-busy", `${answer.revision !== revision}`);
});

function fields(): Fields {
  const data = new FormData(form);
  return Object.fromEntries(
    FIELD_NAMES.map((name) => [name, name in held ? "" : `${data.get(name) ?? ""}`.replaceAll("\r\n", "\n")]),
  );
}

function ask(selected = 0): void {
  const {
    input = "",
    other = "",
    profile,
    from,
    at = "",
    sequence,
    embedded,
    type = "",
    schema = "",
    rule = "",
  } = fields();
  form.setAttribute("aria-busy", "true");
  analyst.ask({
    revision,
    selected,
    at,
    schema,
    rule,
    input: held.input ?? input,
    other: held.other ?? other,
    profile: profile as ProfileName,
    from: (from || undefined) as Format | undefined,
    sequence: Boolean(sequence),
    embedded: embedded === "none" ? false : embedded === "on" || "all",
    coseType: type,
    key: field("key").value,
  });
}

function changed(delay = 0): void {
  revision++;
  form.setAttribute("aria-busy", "true");
  clearTimeout(pause);
  pause = window.setTimeout(() => ask(), delay);
}

function release(name: "input" | "other"): void {
  delete held[name];
  byId(`${name}-held`).textContent = "";
}

function hold(name: "input" | "other", content: string | Uint8Array, label: string): void {
  held[name] = content;
  field(name).value = "";
  byId(`${name}-held`).textContent = `Using ${label}. Type in the box to replace it.`;
  if (name === "input") byId("status").textContent = "Reading…";
  changed();
}

async function holdFile(name: "input" | "other", file: File | undefined): Promise<void> {
  try {
    if (file) hold(name, new Uint8Array(await file.arrayBuffer()), file.name);
  } catch (error) {
    byId("status").textContent = `${file?.name} cannot be read: ${(error as Error).message}`;
  }
}

function load(values: Fields): void {
  form.reset();
  release("input");
  release("other");
  for (const name of FIELD_NAMES) {
    const value = values[name];
    if (value && field(name).type === "checkbox") field(name).checked = true;
    else if (value) field(name).value = value;
  }
  openPanelsFor(values);
  changed();
}

async function copy(button: HTMLElement, text: string): Promise<void> {
  const note = button.nextElementSibling as HTMLElement;
  try {
    await navigator.clipboard.writeText(text);
    note.textContent = "Copied.";
  } catch {
    note.textContent = `The browser refused; copy it from here: ${text.slice(0, LONGEST_PASTE)}`;
  }
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  const { name, value, type, files } = target as HTMLInputElement;
  for (const note of document.querySelectorAll(".copied")) note.textContent = "";
  if (name === "input" || name === "other") release(name);
  if (name === "selected") ask(Number(value));
  else if (type === "file") void holdFile("input", files?.[0]);
  else changed(type.startsWith("text") ? TYPING_PAUSE : 0);
});

for (const name of ["input", "other"] as const) {
  field(name).addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= LONGEST_PASTE) return;
    event.preventDefault();
    hold(name, text, "the pasted text, which is too long to show");
  });
}
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void holdFile(event.target === field("other") ? "other" : "input", event.dataTransfer.files[0]);
});

for (const [label, example] of Object.entries(EXAMPLES)) {
  byId("examples").append(
    Object.assign(element("button", "", label), { type: "button", onclick: () => load(example) }),
  );
}
byId("parts").onclick = ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  field("at").value = target.value;
  changed();
};
byId("copy-converted").onclick = () => copy(byId("copy-converted"), shown?.analysis?.conversion.hex ?? "");
byId("copy-link").onclick = () => {
  const button = byId("copy-link");
  if ("input" in held)
    (button.nextElementSibling as HTMLElement).textContent = "A link cannot carry a file; paste the input instead.";
  else void copy(button, location.href.split("#")[0] + toFragment(fields()));
};

// The address is only read: writing it would put pasted tokens into the browser's history.
const linked = (): Fields | undefined =>
  fromFragment(location.hash).input === undefined ? undefined : fromFragment(location.hash);
addEventListener("hashchange", () => load(linked() ?? fields()));
connectPanels();
load(linked() ?? { ...EXAMPLES["Unsorted keys"], other: "" });
