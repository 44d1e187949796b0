// Ways of sharing a figure among panels.
import { heightOf, type Rect, rect, widthOf } from "@claryplot/core";
import { areaWithin, fitMargins, type Margins, marginsOf, placeIn } from "./margins.ts";
import type { Arranged, Panel, Placement } from "./panel.ts";

/** A data area's left edge, bottom edge, width and height, in shares of the figure from its lower left corner. */
export type Position = readonly [left: number, bottom: number, width: number, height: number];

export type Arrangement = (panels: readonly Panel[], room: Rect) => Arranged[];

/** Fills rows from the top. Panels share their side margins by column and the others by row, so that they line up. */
function inGrid(panels: readonly Panel[], room: Rect, columns: number): Arranged[] {
  const width = widthOf(room) / columns;
  const height = heightOf(room) / Math.ceil(panels.length / columns);
  const rowOf = (i: number): number => Math.floor(i / columns);
  const boxes = panels.map((_, i) => {
    const left = room.left + (i % columns) * width;
    const top = room.top + rowOf(i) * height;
    return rect(
      Math.round(left),
      Math.round(top),
      Math.round(left + width),
      Math.round(top + height),
    );
  });

  function aligned(all: readonly Margins[]): Margins[] {
    return all.map((_, i) => {
      const column = all.filter((_, j) => j % columns === i % columns);
      const row = all.filter((_, j) => rowOf(j) === rowOf(i));
      const most = (some: readonly Margins[], side: keyof Margins): number =>
        Math.max(...some.map((margins) => margins[side]));
      return rect(
        most(column, "left"),
        most(row, "top"),
        most(column, "right"),
        most(row, "bottom"),
      );
    });
  }
  // Lining up shrinks some areas, which may change their ticks, so it is done twice.
  const first = aligned(panels.map((panel, i) => fitMargins(panel, boxes[i])));
  const second = aligned(panels.map((panel, i) => fitMargins(panel, boxes[i], first[i])));
  return panels.map((panel, i) => ({
    box: boxes[i],
    area: areaWithin(panel, boxes[i], second[i]),
    isCell: true,
  }));
}

/** The area gives way only if its labels would leave the figure. */
function atPosition(panel: Panel, room: Rect, [left, bottom, width, height]: Position): Placement {
  const x = (share: number): number => room.left + share * widthOf(room);
  const y = (share: number): number => room.bottom - share * heightOf(room);
  const area = rect(x(left), y(bottom + height), x(left + width), y(bottom));
  return placeIn(panel, room, marginsOf({ box: room, area }));
}

/** The last panels go to the given positions, over any others, which form a grid. */
export function arrangement(columns: number, positions: readonly Position[]): Arrangement {
  return (panels, room) => {
    const inCells = panels.length - positions.length;
    return [
      ...inGrid(panels.slice(0, inCells), room, columns),
      ...positions.map((position, i) => ({
        ...atPosition(panels[inCells + i], room, position),
        isFloating: inCells + i > 0,
      })),
    ];
  };
}

export function positionOf(area: Rect, width: number, height: number): Position {
  return [
    area.left / width,
    1 - area.bottom / height,
    widthOf(area) / width,
    heightOf(area) / height,
  ];
}
