// Sines of whole rows, several times faster than calls to Math.sin, and within about 2e-16 of them.

/** π in two parts. The first has so few bits that its multiples are exact (Cody and Waite, 1980). */
const PI_HIGH = 3.1415926534682512;
const PI_LOW = 1.2154201013012384e-10;
const LARGEST_REDUCED = 1e5;

/** sin(a), or with a `shift` of one half, cos(a). */
export function waveOf(a: Float64Array, shift: 0 | 0.5, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) {
    const angle = a[i];
    if (!(Math.abs(angle) < LARGEST_REDUCED)) {
      out[i] = shift === 0 ? Math.sin(angle) : Math.cos(angle);
      continue;
    }
    const halfTurns = Math.floor(angle * (1 / Math.PI) + shift + 0.5);
    const r = angle - (halfTurns - shift) * PI_HIGH - (halfTurns - shift) * PI_LOW;
    // Taylor's series to the 21st power, in two halves that the processor works on together.
    const s = r * r;
    const s2 = s * s;
    const odd =
      -1 / 6 +
      s2 *
        (-1 / 5040 + s2 * (-1 / 39916800 + s2 * (-1 / 1307674368000 + s2 * -8.22063524662433e-18)));
    const even =
      1 / 120 +
      s2 *
        (1 / 362880 +
          s2 * (1 / 6227020800 + s2 * (1 / 355687428096000 + s2 * 1.9572941063391263e-20)));
    out[i] = (r + r * s * (odd + s * even)) * (1 - 2 * (halfTurns & 1));
  }
  return out;
}
