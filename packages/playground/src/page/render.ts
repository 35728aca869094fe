/** Everything here goes in as text nodes, so pasted markup stays text. */
import type { Analysis, Answer, Finding, Outcome, Segment } from "../messages.js";

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

const SIGNS = { good: "✓ ", bad: "✕ ", quiet: "" };

function wordsOf({ place, message, source }: Finding): Node[] {
  return [element("strong", "", place), element("span", "", `: ${message} `), element("small", "", source)];
}

function choosable(finding: Finding, index: number): Node[] {
  const radio = Object.assign(element("input", ""), {
    type: "radio",
    name: "selected",
    value: `${index}`,
    checked: index === 0,
  });
  return [element("label", "", radio, element("span", "", ...wordsOf(finding)))];
}

function showOutcome(
  id: string,
  outcome: Outcome | undefined,
  render: (finding: Finding, index: number) => Node[] = wordsOf,
): void {
  const { tone = "quiet", headline = "", findings = [] } = outcome ?? {};
  const list =
    findings.length > 0
      ? [element("ul", "", ...findings.map((finding, index) => element("li", "", ...render(finding, index))))]
      : [];
  byId(id).replaceChildren(...(outcome ? [element("p", `headline ${tone}`, SIGNS[tone] + headline), ...list] : []));
}

function showSegments(id: string, segments: readonly Segment[] = []): void {
  const pane = byId(id);
  pane.replaceChildren(...segments.map(({ text, mark }) => (mark ? element("mark", mark, text) : text)));
  const lit = pane.querySelector<HTMLElement>("mark.selected");
  pane.scrollTop = lit ? lit.offsetTop - pane.clientHeight / 3 : 0;
}

function showVerdicts(analysis: Analysis | undefined): void {
  for (const box of document.querySelectorAll<HTMLElement>("[data-profile]")) {
    const refusal = analysis?.verdicts[box.dataset.profile as string];
    box.dataset.verdict = analysis ? (refusal ? "bad" : "good") : "";
    const words = [SIGNS[refusal ? "bad" : "good"], element("span", "", refusal ?? "accepts")];
    box.querySelector(".verdict")?.replaceChildren(...(analysis ? words : []));
  }
}

export function showAnswer(
  { status, parts = [], analysis, bytes, notation }: Answer,
  profile: string,
  isNew: boolean,
): void {
  byId("status").textContent = status;
  for (const id of ["verdict", "details"]) byId(id).hidden = analysis === undefined;
  showSegments("bytes", bytes);
  showSegments("notation", notation);
  // Choosing a violation must not rebuild the list that has the focus.
  if (!isNew) return;
  const buttons = parts.map(({ path }) => Object.assign(element("button", "", path), { type: "button", value: path }));
  byId("parts").replaceChildren(
    ...(parts.length > 0 ? [element("span", "", "It wraps CBOR. Pick a part:"), ...buttons] : []),
  );
  for (const name of document.querySelectorAll(".chosen")) name.textContent = profile;
  showVerdicts(analysis);
  showOutcome("violations", analysis?.outcome, choosable);
  showOutcome("conversion", analysis?.conversion);
  showSegments("converted", analysis?.conversion.shown);
  byId("converted-notation").textContent = analysis?.conversion.notation ?? "";
  byId("converted-json").textContent = analysis?.conversion.json ?? "";
  byId("converted-json").hidden = !analysis?.conversion.json;
  byId("converted-row").hidden = !analysis?.conversion.hex;
  showOutcome("difference", analysis?.difference);
  showOutcome("schema-outcome", analysis?.schema);
  showOutcome("cose-outcome", analysis?.cose);
  showOutcome("authenticity", analysis?.authenticity);
  byId("cose").hidden = analysis?.cose === undefined;
}
