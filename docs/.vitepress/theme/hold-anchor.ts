// Figures take their room only once they are drawn. This keeps a linked heading in place meanwhile.

/** Returns a function to call when a link has been followed. The hold lasts until the reader moves. */
export function holdAnchors(): () => void {
  let isHeld = false;
  const hold = (): void => void (isHeld = true);
  for (const type of ["wheel", "touchstart", "keydown", "pointerdown", "popstate"])
    addEventListener(type, () => (isHeld = false), { passive: true, capture: true });
  addEventListener("hashchange", hold);
  new ResizeObserver(() => {
    if (isHeld)
      document
        .querySelector(`[id="${CSS.escape(decodeURI(location.hash.slice(1)))}"]`)
        ?.scrollIntoView();
  }).observe(document.body);
  return hold;
}
