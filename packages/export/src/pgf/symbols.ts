// What pdflatex can set with no package, or with amsmath and amssymb.

function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** Characters, each followed by the command that sets it in mathematics. */
const COMMANDS = `
  αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda
  μmu µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
  ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
  ×times ÷div ±pm ∓mp ·cdot ⋅cdot ∘circ •bullet ∗ast ⋆star ⊕oplus ⊗otimes ∧wedge ∨vee ∩cap ∪cup ¬neg
  ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg ⊥perp ∥parallel ∣mid
  ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∅emptyset ∀forall ∃exists
  →to ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto
  ∞infty ∂partial ∇nabla ∑sum ∏prod ∫int √surd ℓell ℏhbar ℜRe ℑIm ℵaleph ∠angle ⟨langle ⟩rangle
  …ldots ⋯cdots †dagger ‡ddagger`;

const SCRIPT_SIGNS = [..."0123456789+-"];

/** Characters, with what sets each between $ signs. */
export const MATH_CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...words(COMMANDS).map((word): [string, string] => [word[0], `\\${word.slice(1)} `]),
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((letter, i): [string, string] => [
    letter,
    `\\mathrm{${"ABEZHIKMNOPTX"[i]}}`,
  ]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"].map((sign, i): [string, string] => [sign, `{}^{${SCRIPT_SIGNS[i]}}`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉₊₋"].map((sign, i): [string, string] => [sign, `{}_{${SCRIPT_SIGNS[i]}}`]),
  ["ο", "o"],
  ["−", "-"],
  ["°", "{}^{\\circ}"],
  ["′", "{}'"],
  ["″", "{}''"],
]);

export const DELIMITERS: ReadonlySet<string> = new Set(
  words(
    String.raw`( ) [ ] | / . \{ \} \| \langle \rangle \lfloor \rfloor \lceil \rceil \vert \Vert \lbrace \rbrace \lvert \rvert \lVert \rVert`,
  ),
);

export const SYMBOLS: ReadonlySet<string> = new Set([
  ...words(COMMANDS).map((word) => word.slice(1)),
  ...words("leq geq neq gets rightarrow prime top bot setminus land lor lnot imath jmath wp odot"),
]);

export const OPERATORS: ReadonlySet<string> = new Set(
  words("sum prod int oint bigcup bigcap bigoplus lim limsup liminf max min sup inf det gcd"),
);

/** Other commands that take no argument. */
export const WORDS: ReadonlySet<string> = new Set(
  words(String.raw`sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg arg deg dim ker hom Pr
  bmod quad qquad dots vdots ddots colon iff longrightarrow longleftarrow longmapsto Longrightarrow
  displaystyle textstyle scriptstyle backslash triangle , ; : ! % # & _`),
);

export const SIZERS: ReadonlySet<string> = new Set(
  words("big Big bigg Bigg").flatMap((size) => [size, `${size}l`, `${size}r`]),
);

export const ONE_ARGUMENT: ReadonlySet<string> = new Set(
  words(`sqrt hat bar vec dot ddot tilde check breve acute grave widehat widetilde overline underline
  overrightarrow overbrace underbrace mathrm mathbf mathit mathsf mathtt pmod boldsymbol operatorname`),
);
export const TWO_ARGUMENTS: ReadonlySet<string> = new Set(
  words("frac dfrac tfrac binom stackrel overset underset"),
);
/** Their fonts have capitals only. */
export const ALPHABETS: ReadonlySet<string> = new Set(words("mathcal mathbb mathscr mathfrak"));
export const TEXTS: ReadonlySet<string> = new Set(words("text textrm textbf textit textsf texttt"));

/** These symbols and the commands above that only a package defines. */
export const PACKAGE_SYMBOLS: ReadonlySet<string> = new Set(
  words("leqslant geqslant lesssim gtrsim varnothing square implies iint iiint nmid therefore"),
);
export const PACKAGE_COMMANDS: ReadonlySet<string> = new Set([
  ...PACKAGE_SYMBOLS,
  ...words(
    "boldsymbol operatorname dfrac tfrac binom overset underset mathbb mathscr mathfrak lvert rvert lVert rVert",
  ),
]);
