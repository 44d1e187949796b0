import { expect, test } from "vitest";
import {
  arc,
  arrow,
  bezierPath,
  circle,
  disk,
  ellipse,
  hyperbolicArc,
  hyperbolicPolygon,
  hyperbolicRegularPolygon,
  hyperbolicTriangle,
} from "../../src/index.ts";
import { errorOf } from "../support.ts";

const O = [0, 0];
const P = [1, 1];

test.each([
  [() => circle(O, -1), "invalid-argument", /radius is -1\. Give a number from 0/],
  [() => bezierPath([[O, [0, 0, 1]]]), "unsupported", /three coordinates/],
  [() => circle([1e308, 0], 1), "invalid-argument", /Give coordinates within/],
  [() => circle(O, 1, { facecolor: "red" }), "invalid-option", /Add fill: true/],
  [() => ellipse(O, 1, 0), "invalid-argument", /r2 is 0\. Give a number above 0/],
  [() => arc(O, 0), "invalid-argument", /r1 is 0/],
  [() => arc(O, 1, { r2: -2 }), "invalid-option", /r2 is -2/],
  [() => arc(O, 1, { sector: [1] }), "invalid-option", /two angles/],
  [() => disk(O, 1), "invalid-argument", /two angles/],
  [() => arrow(O, P, { path: [[O, P]] }), "invalid-argument", /both end points and a path/],
  [() => arrow(O, null), "invalid-argument", /only one of its two ends/],
  [() => arrow([0, 0], [1, 1, 1]), "unsupported", /three coordinates/],
  [() => arrow(O, P, { head: 3 }), "invalid-option", /one of 0, 1, 2/],
  [() => arrow(O, P, { width: -1 }), "invalid-option", /width is -1/],
  [() => bezierPath([]), "invalid-argument", /list of curves/],
  [() => bezierPath([O, P]), "invalid-argument", /list of curves/],
  [() => bezierPath([[O]]), "invalid-argument", /first curve 2 to 4 points/],
  [() => bezierPath([[O, P], []]), "invalid-argument", /later curve 1 to 3 points/],
  [() => hyperbolicArc(0, "1 - I"), "invalid-argument", /outside the upper half plane/],
  [() => hyperbolicArc(0, "1 +"), "syntax", /The point b is "1 \+"/],
  [() => hyperbolicArc(Infinity, Infinity), "invalid-argument", /one finite point/],
  [() => hyperbolicArc(0, 1, { model: "disc" }), "invalid-option", /"UHP", "PD", "KM"/],
  [() => hyperbolicArc(0, 1, { boundary: true }), "invalid-option", /half plane/],
  [() => hyperbolicTriangle(0, 1, P, { model: "PD" }), "invalid-argument", /c is .* Poincaré/],
  [
    () => hyperbolicPolygon([0, Infinity], { model: "KM" }),
    "invalid-argument",
    /outside the Klein/,
  ],
  [() => hyperbolicPolygon([1]), "invalid-argument", /two or more points/],
  [() => hyperbolicRegularPolygon(2, 0.1), "invalid-argument", /whole number from 3/],
  [() => hyperbolicRegularPolygon(6, "2*pi/3"), "invalid-argument", /less than the Euclidean/],
  [() => hyperbolicRegularPolygon(5, 1, { center: 2 }), "invalid-option", /not inside/],
])("%s", async (make, code, message) => {
  expect(await errorOf(make)).toMatchObject({ code, message: expect.stringMatching(message) });
});
