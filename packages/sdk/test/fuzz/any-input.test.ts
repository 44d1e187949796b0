// Whatever the input, the outcome is a well-formed figure with no NaN, or a PlotError.
import { NO_OPTIONS } from "@claryplot/figure";
import { SHEET } from "@claryplot/svg";
import fc from "fast-check";
import { expect, test } from "vitest";
import { argumentFor } from "../../src/element/arguments.ts";
import { describedFigure } from "../../src/element/attributes.ts";
import { includeKinds } from "../../src/element/include.ts";
import { toKebabCase } from "../../src/element/spellings.ts";
import { SIGNATURE } from "../../src/figure/constructor.ts";
import * as api from "../../src/index.ts";
import { CALLS } from "../stored/every-kind.ts";
import {
  anyValue,
  damagedCopies,
  damagedTexts,
  entriesOf,
  optionNamesOf,
  SHOW_OPTIONS,
  soundFormulas,
  splitCall,
} from "./inputs.ts";
import { casesOf, fileOf, outcomeOf, svgOf } from "./outcome.ts";

includeKinds();

const anyName = fc.constantFrom(...Object.keys(CALLS));
const SMALL = { width: 160, height: 120 };
const SIDE = [-2, 2];
// prettier-ignore
const PIECES = [..."x019.,;+-*/^!()[]{}|<=\"' ²√", "1e308", "1e-320", "null", "sum(", "__proto__", "\ud800"];

/** At least the share `floor` must be drawn, or refusing everything would pass. */
function fuzz(subject, { count, floor }, arbitrary, write) {
  const check = async () => {
    const outcomes = [];
    for (const input of casesOf(arbitrary, count))
      outcomes.push(await outcomeOf(input, () => write(input)));
    expect(outcomes.filter((outcome) => !["drawn", "refused"].includes(outcome))).toEqual([]);
    const drawn = outcomes.filter((outcome) => outcome === "drawn");
    expect(drawn.length / outcomes.length).toBeGreaterThan(floor);
  };
  test(`any ${subject} give a sound figure or a PlotError`, check, 600_000);
}

/** Most values are refused at the door. Those that get in are tried together. */
function acceptedOf(entries, make) {
  const isKept = ([name, value]) => {
    try {
      const made = make({ [name]: value });
      // A word may be a parameter, and then it is refused only by the drawing.
      const sheet = made[SHEET]?.(NO_OPTIONS);
      return !sheet?.panels[0].primitives.some(({ isWaiting }) => isWaiting);
    } catch (error) {
      if (error instanceof api.PlotError) return false;
      throw error;
    }
  };
  return Object.fromEntries(entries.filter(isKept));
}

function figureWith(name, entries) {
  const { args, options } = splitCall(name);
  const make = (more) => api[name](...args, { ...SMALL, ...options, ...more });
  return make(acceptedOf(entries, make));
}

const anyOptions = anyName.chain((name) =>
  fc.tuple(fc.constant(name), entriesOf(optionNamesOf(name), 8), entriesOf(SHOW_OPTIONS, 6)),
);

fuzz("options", { count: 400, floor: 0.8 }, anyOptions, ([name, own, show]) =>
  svgOf(figureWith(name, [...own, ...show])),
);

const anyArguments = anyName.chain((name) =>
  fc.tuple(fc.constant(name), damagedCopies(splitCall(name).args)),
);

fuzz("arguments", { count: 800, floor: 0.25 }, anyArguments, ([name, args]) =>
  svgOf(api[name](...args, { ...SMALL, ...splitCall(name).options })),
);

const anyFormula = soundFormulas.chain((text) =>
  fc.oneof(fc.constant(text), damagedTexts(text, PIECES)),
);
const FORMULA_USES = {
  plot: (f) => api.plot(f, SIDE, SMALL),
  polar: (f) => api.polarPlot(f, ["x", 0, 2], { ...SMALL, plotPoints: 20 }),
  contours: (f) => api.contourPlot(`y + ${f}`, SIDE, SIDE, { ...SMALL, plotPoints: 8 }),
  complex: (f) => api.complexPlot(f, SIDE, SIDE, { ...SMALL, plotPoints: 8 }),
  tex: (f) => api.text(`$${api.formulaToTex(f)}$`, [0, 0]),
};
const anyUse = fc.constantFrom(...Object.keys(FORMULA_USES));

fuzz("formulas", { count: 100, floor: 0.35 }, fc.tuple(anyUse, anyFormula), ([use, f]) =>
  svgOf(FORMULA_USES[use](f)),
);

const anyGraphString = fc
  .constantFrom("IheA@GUAo", ":Fa@x^", "&DI?AO?", ">>graph6<<DQc", ">>sparse6<<:An", "~??@", "A_")
  .chain((text) => damagedTexts(text, [..."?@AB_o~:&<>\n é", "~~"]));

fuzz("graph strings", { count: 300, floor: 0.06 }, anyGraphString, (text) => {
  // A few letters can name a huge graph with no edges, which is sound but slow to draw.
  const figure = api.graphPlot(text, { ...SMALL, layout: "circular" });
  return /\d{4}/.test(figure.description()) ? "" : svgOf(figure);
});

function attributesOf(name) {
  const { args, options } = splitCall(name);
  const { parameters } = api[name][SIGNATURE];
  const spell = (value) =>
    typeof value === "string"
      ? value
      : JSON.stringify(value, (_, item) => (typeof item === "bigint" ? Number(item) : item));
  return [
    ...args.map((value, i) => [argumentFor(parameters[i]).attributes[0], spell(value)]),
    ...Object.entries({ ...SMALL, ...options }).map(([key, value]) => [
      toKebabCase(key),
      spell(value),
    ]),
  ];
}

const anyAttributes = anyName.chain((name) => {
  const sound = attributesOf(name);
  const damaged = fc
    .constantFrom(...sound.filter(([key]) => !/width|height|plot-points/.test(key)))
    .chain(([key, text]) => fc.tuple(fc.constant(key), damagedTexts(text, PIECES)));
  const added = fc.tuple(
    fc.constantFrom(...[...SHOW_OPTIONS, ...optionNamesOf(name)].map(toKebabCase)),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }).map((pieces) => pieces.join("")),
  );
  return fc.oneof(damaged, added).map((entry) => [["kind", toKebabCase(name)], ...sound, entry]);
});

fuzz("attributes", { count: 600, floor: 0.07 }, anyAttributes, (entries) =>
  svgOf(describedFigure(new Map(entries))),
);

const anyFile = anyName.chain((name) => {
  const figure = figureWith(name, []);
  const wholes = [figure, figure.inset(figure), api.graphicsArray([figure]), api.animate([figure])];
  return fc
    .constantFrom(...wholes.map((whole) => whole.toJSON()))
    .chain((file) =>
      fc.oneof(
        damagedCopies(file, fc.oneof(anyValue, fc.jsonValue())),
        damagedTexts(JSON.stringify(file), PIECES),
      ),
    );
});

fuzz("stored figures", { count: 500, floor: 0.025 }, anyFile, (file) => {
  const figure = api.fromJSON(file);
  return figure instanceof api.Animation ? fileOf(figure, "svg") : svgOf(figure);
});

const anyStill = fc.tuple(anyOptions, fc.constantFrom("png", "pdf", "eps", "ps", "pgf", "svg"));

fuzz("stills", { count: 100, floor: 0.8 }, anyStill, ([[name, own, show], format]) =>
  fileOf(figureWith(name, [...own, ...show]), format),
);

const anyFilm = fc.tuple(
  fc.array(fc.oneof(anyName, anyName, anyName, anyValue), { maxLength: 2 }),
  entriesOf(["delay", "iterations", "autoPlay", "makeImage"], 2),
  entriesOf(SHOW_OPTIONS, 4),
  fc.constantFrom("gif", "png", "svg", "zip"),
);

fuzz("animations", { count: 60, floor: 0.3 }, anyFilm, ([items, own, show, format]) => {
  const frames = items.map((item) =>
    Object.keys(CALLS).includes(item) ? figureWith(item, []) : item,
  );
  const options = acceptedOf([...own, ...show], (more) => api.animate(frames, more));
  return fileOf(api.animate(frames, { ...SMALL, ...options }), format);
});
