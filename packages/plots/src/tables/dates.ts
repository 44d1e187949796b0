// Dates as tables spell them. With no offset they are read as UTC.

/** How each month starts in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  /^(jan|jän|ene|gen)/,
  /^(feb|f[eé]v)/,
  /^(m[aä]r|mrz|mrt|maart)/,
  /^(apr|avr|abr)/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^(o[ckut]t)/,
  /^nov/,
  /^(d[eé][cz]|dic)/,
];
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const CLOCK =
  /(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?)[-/](\d{4})$/;
const DAY_THEN_NAME =
  /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:of |de )?)?(\p{L}{3,10})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(\p{L}{3,10})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/u;
const YEAR_THEN_NAME = /^(\d{4})[-/ ](\p{L}{3,10})(?:[-/ ](\d\d?))?$/u;

/** Years of two digits run from 1969 to 2068, as in POSIX. */
const PIVOT = 69;

type Day = readonly [year: string, month: number, day: string | undefined];

function monthNamed(name: string): number {
  return 1 + MONTHS.findIndex((start) => start.test(name.toLowerCase()));
}

function dayIn(text: string, isDayFirst: boolean): Day | undefined {
  let parts = YEAR_FIRST.exec(text);
  // 2024.5 is a number, and 2024/25 a season.
  if (parts)
    return parts[4] || (parts[2] !== "." && parts[3].length === 2)
      ? [parts[1], Number(parts[3]), parts[4]]
      : undefined;
  if ((parts = YEAR_LAST.exec(text)))
    return isDayFirst
      ? [parts[4], Number(parts[3]), parts[1]]
      : [parts[4], Number(parts[1]), parts[3]];
  if ((parts = MONTH_AND_YEAR.exec(text))) return [parts[2], Number(parts[1]), undefined];
  if ((parts = NAME_THEN_DAY.exec(text))) return [parts[3], monthNamed(parts[1]), parts[2]];
  if ((parts = YEAR_THEN_NAME.exec(text))) return [parts[1], monthNamed(parts[2]), parts[3]];
  parts = DAY_THEN_NAME.exec(text);
  // "Mar 24" may be a day or a year, and stays a name.
  return parts && (parts[1] || parts[3].length === 4)
    ? [parts[3], monthNamed(parts[2]), parts[1]]
    : undefined;
}

/** Milliseconds since midnight in UTC; NaN if there is no such time. */
function clockIn([
  ,
  hours,
  minutes,
  seconds = "0",
  half,
  sign,
  zoneHours = "0",
  zoneMinutes = "0",
]: readonly (string | undefined)[]): number {
  const [hour, minute, second] = [hours, minutes, seconds.replace(",", ".")].map(Number);
  if (hour > (half ? 12 : 24) || minute > 59 || second >= 61) return NaN;
  const ofDay = half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const offset = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return Math.round(1000 * (60 * (60 * ofDay + minute - offset) + second));
}

/** Milliseconds since 1970. Undefined if the text is no date with the day and the month in that order. */
export function timeIn(text: string, isDayFirst: boolean): number | undefined {
  if (text.length < 6 || text.length > 60) return undefined;
  const clock = text.includes(":") ? CLOCK.exec(text) : null;
  const found = dayIn(text.slice(0, clock?.index).replace(WEEKDAY, ""), isDayFirst);
  if (!found) return undefined;
  const [digits, month, day = "1"] = found;
  const year = Number(digits) + (digits.length > 2 ? 0 : Number(digits) < PIVOT ? 2000 : 1900);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, Number(day));
  const time = date.getTime() + (clock ? clockIn(clock) : 0);
  return date.getUTCMonth() === month - 1 && !Number.isNaN(time) ? time : undefined;
}

/** Whether the order of its day and month is for the reader to know. */
export function hasOpenOrder(text: string): boolean {
  return /^\d\d?[-/.] ?\d\d?[-/.]/.test(text);
}
