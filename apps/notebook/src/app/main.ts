// Puts the app's page together.
import {
  BookOpen,
  CircleHelp,
  FastForward,
  Link,
  Menu,
  Redo2,
  Square,
  SunMoon,
  Undo2,
} from "lucide";
import { element } from "../dom.ts";
import { titleOf } from "../format/notebook.ts";
import { iconButton, textButton } from "./buttons.ts";
import { openHelp, openShare } from "./dialogs.ts";
import { notices, reportProblem } from "./notices.ts";
import { Session } from "./session.ts";
import { Sidebar } from "./sidebar.ts";
import { watchTheme } from "./theme.ts";

const session = new Session(showState);
const { sheet } = session;
const toggleTheme = watchTheme((isDark) => sheet.sandbox.set({ type: "theme", isDark }));
const sidebar = new Sidebar(
  session,
  textButton(CircleHelp, "Help", openHelp),
  textButton(SunMoon, "Light or dark", toggleTheme),
);

const menu = iconButton(Menu, "Menu", () => setMenu(menu.ariaExpanded !== "true"));
const status = element("span", { className: "status" });
const undo = iconButton(Undo2, "Undo a change to the cells", () => sheet.undo());
const redo = iconButton(Redo2, "Redo a change to the cells", () => sheet.redo());
const stop = textButton(Square, "Stop", () => sheet.stop());
const runAll = textButton(FastForward, "Run all", () => sheet.runAll());
const share = textButton(
  Link,
  "Share",
  () => void openShare(session.notebook).catch(reportProblem),
);
const read = textButton(BookOpen, "Read", () => {
  session.isReading = !session.isReading;
  showState();
});
read.title = "Fold the code away, or edit again";
const brand = element("a", { className: "brand", href: "../" }, "claryplot");
menu.classList.add("menu");
runAll.classList.add("primary");

function setMenu(isOpen: boolean): void {
  menu.ariaExpanded = String(isOpen);
  document.body.classList.toggle("has-menu", isOpen);
}

function showState(): void {
  const { hasUnsavedEdits, isKept } = session.keeper;
  const kept = isKept ? "Kept in this browser" : "Edit it to keep a copy";
  status.textContent = hasUnsavedEdits ? "Not kept" : kept;
  status.classList.toggle("is-problem", hasUnsavedEdits);
  read.ariaPressed = String(session.isReading);
  session.title.readOnly = session.isReading;
  document.body.classList.toggle("is-reading", session.isReading);
  undo.disabled = !sheet.canUndo;
  redo.disabled = !sheet.canRedo;
  stop.disabled = !sheet.sandbox.isBusy;
  document.title = `${titleOf(session.notebook)} · claryplot notebook`;
  sidebar.update();
}

function hasFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

async function onDrop(event: DragEvent): Promise<void> {
  document.body.classList.remove("has-drag");
  if (!hasFiles(event)) return;
  event.preventDefault();
  // An editor would paste the file's text.
  event.stopPropagation();
  for (const file of [...(event.dataTransfer?.files ?? [])])
    await session.takeFile(file).catch(reportProblem);
}

function onKey(event: KeyboardEvent): void {
  if (event.key === "Escape") setMenu(false);
  if (!event.ctrlKey && !event.metaKey) return;
  const key = event.key.toLowerCase();
  const isTyping = (event.target as Element).closest("input, .cm-editor") !== null;
  if (key === "s") session.saveFile();
  else if (key !== "z" || isTyping) return;
  else if (event.shiftKey) sheet.redo();
  else sheet.undo();
  event.preventDefault();
}

addEventListener("keydown", onKey);
addEventListener(
  "dragenter",
  (event) => hasFiles(event) && document.body.classList.add("has-drag"),
);
addEventListener(
  "dragleave",
  ({ relatedTarget }) => relatedTarget || document.body.classList.remove("has-drag"),
);
addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
addEventListener("drop", (event) => void onDrop(event), { capture: true });
sidebar.element.onclick = () => setMenu(false);
setMenu(false);
document.body.append(
  element("header", {}, menu, brand, status, undo, redo, stop, read, share, runAll),
  sidebar.element,
  element("div", { className: "scrim", onclick: () => setMenu(false) }),
  element("main", {}, session.title, sheet.element),
  notices,
);
void session.followAddress();
