import type { DrawnComponent } from "../pack.ts";
import type { Positions } from "../topology.ts";

function radiusOf(positions: Positions): number {
  let radius = 0;
  for (let i = 0; i < positions.length; i += 2) {
    radius = Math.max(radius, Math.hypot(positions[i], positions[i + 1]));
  }
  return radius;
}

/**
 * Components, each centred on the origin, as they would settle under a pull to the middle: the
 * largest there, and the others in rings around it, with their discs `gap` apart.
 */
export function gatherComponents(
  order: number,
  parts: readonly DrawnComponent[],
  gap: number,
): Positions {
  const discs = parts.map((part) => ({ ...part, radius: radiusOf(part.positions) + gap / 2 }));
  discs.sort((a, b) => b.radius - a.radius);
  const gathered = new Float64Array(2 * order);
  let [inner, outer] = [0, 0];
  // A ring fills from the right, where a wide figure has room, upwards and downwards in turn.
  let [above, below] = [Math.PI, Math.PI];
  for (const { component, positions, radius } of discs) {
    let halfAngle = Math.asin(radius / (inner + radius));
    let angle = 0;
    if (above + below + 2 * halfAngle > 2 * Math.PI + 1e-9) {
      inner = outer;
      outer += inner === 0 ? radius : 2 * radius;
      halfAngle = inner === 0 ? Math.PI : Math.asin(radius / (inner + radius));
      [above, below] = [halfAngle, halfAngle];
    } else if (above <= below) {
      angle = above + halfAngle;
      above += 2 * halfAngle;
    } else {
      angle = -below - halfAngle;
      below += 2 * halfAngle;
    }
    const distance = inner === 0 ? 0 : inner + radius;
    component.members.forEach((vertex, i) => {
      gathered[2 * vertex] = positions[2 * i] + distance * Math.cos(angle);
      gathered[2 * vertex + 1] = positions[2 * i + 1] + distance * Math.sin(angle);
    });
  }
  return gathered;
}
