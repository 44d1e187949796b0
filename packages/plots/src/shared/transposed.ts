// Lays an upright plot on its side.
import { boundsOf, type Matrix, movedItem, transformRect } from "@claryplot/core";
import type { AxisName, PrimitiveBody, Probe } from "@claryplot/figure";

const SWAP: Matrix = [0, 1, 1, 0, 0, 0];

function swapped<Value>({ x, y }: Readonly<Record<AxisName, Value>>): Record<AxisName, Value> {
  return { x: y, y: x };
}

function swappedProbe(probe: Probe): Probe {
  return {
    ...probe,
    pick(point) {
      const hit = probe.pick(swapped(point));
      return hit && { ...hit, at: swapped(hit.at), reads: hit.reads && swapped(hit.reads) };
    },
    stops: () => probe.stops().map(swapped),
  };
}

export function transposed(upright: PrimitiveBody): PrimitiveBody {
  const measure =
    (boundsIn: PrimitiveBody["bounds"]): PrimitiveBody["bounds"] =>
    (context) => {
      const { xmin, xmax, ymin, ymax } = boundsIn({
        ...context,
        mappings: swapped(context.mappings),
      });
      return boundsOf([ymin, ymax], [xmin, xmax]);
    };
  return {
    ...upright,
    xdata: upright.ydata,
    ydata: upright.xdata,
    isIndexed: false,
    bounds: measure(upright.bounds),
    extent: upright.extent && measure(upright.extent),
    draw(viewport) {
      const { mappings, area } = viewport;
      return upright
        .draw({
          ...viewport,
          ...swapped(viewport),
          mappings: swapped(mappings),
          area: transformRect(area, SWAP),
        })
        .map(({ items, probe, ...layer }) => ({
          ...layer,
          items: items.map((item) => movedItem(item, SWAP)),
          probe: probe && swappedProbe(probe),
        }));
    },
  };
}
