import { createElement, type IconNode, Trash2 } from "lucide";
import { element } from "../dom.ts";

function icon(shape: IconNode): SVGElement {
  return createElement(shape, { "aria-hidden": "true", width: 16, height: 16 });
}

export function iconButton(shape: IconNode, name: string, onclick: () => void): HTMLButtonElement {
  const properties = { className: "icon-button", title: name, ariaLabel: name, onclick };
  return element("button", properties, icon(shape));
}

/** What it deletes gives way to the next in line, which the second half of a double click must not delete too. */
export function binButton(name: string, remove: () => void): HTMLButtonElement {
  const button = iconButton(Trash2, name, remove);
  button.onclick = ({ detail }) => detail < 2 && remove();
  return button;
}

export function textButton(shape: IconNode, name: string, onclick: () => void): HTMLButtonElement {
  return element("button", { onclick }, icon(shape), element("span", {}, name));
}
