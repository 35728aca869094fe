/** The further inputs, each of which opens below the main one. */
import type { Fields } from "./link.js";
import { byId } from "./render.js";

const buttons = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("button[aria-controls]")];
const panelOf = (button: HTMLElement): HTMLElement => byId(button.getAttribute("aria-controls") as string);

function setOpen(button: HTMLElement, isOpen: boolean): void {
  button.setAttribute("aria-expanded", `${isOpen}`);
  panelOf(button).hidden = !isOpen;
}

export function connectPanels(): void {
  for (const button of buttons())
    button.onclick = () => {
      const wasClosed = button.getAttribute("aria-expanded") === "false";
      // With one open at a time, the verdict stays on the first screen of a phone.
      for (const one of buttons()) setOpen(one, one === button && wasClosed);
      panelOf(button).querySelector("textarea")?.focus();
    };
}

/** Opens the panels in which a link or an example has set something, so that nothing hidden bears on the answer. */
export function openPanelsFor({ embedded, ...others }: Fields): void {
  const given: Fields = embedded === "all" ? others : { embedded, ...others };
  for (const button of buttons()) {
    const controls = [...panelOf(button).querySelectorAll<HTMLInputElement>("[name]")];
    setOpen(
      button,
      controls.some(({ name }) => given[name as keyof Fields]),
    );
  }
}
