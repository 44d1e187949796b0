/** A spread of what teachers write, which between them reach every kind of box that KaTeX makes. */
export const FORMULAS = String.raw`
f(x) = 3x^2 - \sin x + \pi
\frac{a}{b+1} + \dfrac{1}{1+\frac{x}{2}}
\cfrac{1}{2+\cfrac{1}{3}}
\sqrt{2} + \sqrt[3]{x^2+1}
\sqrt{\frac{a}{b+1}} e^{\sqrt{x}}
\sqrt{\begin{matrix}1\\2\\3\\4\end{matrix}}
x_i^2 + f'(x) + a_{n_k}^{2^m} + V_f
\lim_{x\to 0} \frac{\sin x}{x} \ne \infty
\displaystyle\sum_{k=1}^{n} k + \int_0^1 f\,dx + \lim_{n\to\infty} a_n
\int_a^b \oint \oiint \prod\limits_{p} \bigcup_i A_i
\left(\frac{a}{b}\right) \left[\dfrac{a}{b}\right] \bigl\{ \Bigg\rangle
\left(\begin{matrix}1\\2\\3\\4\end{matrix}\right) \left\|\begin{matrix}1\\2\\3\end{matrix}\right|
\left\lfloor\begin{matrix}1\\2\\3\\4\end{matrix}\right\rceil \left\lceil\rule{0em}{3em}\right\rfloor
\left\{x \middle| \rule{0.2em}{2.5em}\right\} \left\uparrow\dfrac12\right.
\vec{v} + \hat{x} + \bar{y} + \dot{q} + \ddot{q} + \tilde{A}^2
\widehat{ABC} + \widetilde{xy} + \widehat{f} + \utilde{ab}
\overline{z+w} + \underline{abc}
\overrightarrow{AB} + \overleftarrow{CD} + \overleftrightarrow{PQ}
\overbrace{a+b+c}^{n} + \underbrace{x+y}_{\text{two}}
\overgroup{AB} \overlinesegment{CD} \overbracket{a+b}
\text{speed in m/s, café -- 5\%}
\operatorname{sgn} x + \operatorname*{arg\,max}\limits_t g
\mathbb{R}^n \supset \mathbb{Z} \checkmark \leqslant
\mathcal{L} \mathscr{F} \mathfrak{g} \mathsf{T} \mathtt{id} \mathit{diff} \mathrm{d}
\mathbf{A}\boldsymbol{\alpha + x} \pmb{y}
\textbf{bold \textit{both}} \textit{it} \textsf{sans \textbf{b}} \texttt{tt}
\begin{pmatrix}1 & -2\\ 30 & x\end{pmatrix} \begin{bmatrix}a\\b\\c\end{bmatrix}
\begin{vmatrix}a & \cdots\\ \vdots & \ddots\end{vmatrix}
|x| = \begin{cases}x & x \ge 0\\ -x & \text{otherwise}\end{cases}
\begin{cases}1\\2\\3\\4\\5\end{cases}
\begin{aligned}y &= (x+1)^2\\ y-1 &= x^2+2x\end{aligned}
\begin{array}{l|c|r}\hline 1 & 22 & 3\\ \hline 444 & 5 & 666\end{array}
\binom{n}{k} + \dbinom{n}{2} \pmod{7}
a \neq b \not\subset c \notin d
\boxed{E = mc^2} \fbox{box} a_{\angl n}
{\color{red} x + \frac12} + \textcolor{#0080ff}{\sqrt{y}}
a \colorbox{yellow}{note} \fcolorbox{red}{aqua}{$x^2$} b
\cancel{x+1} \bcancel{y} \xcancel{ab} \text{\sout{no}} \phase{30^\circ}
a\,b\;c\quad d\!e\ f\hspace{1em}g
a\phantom{xyz}b\vphantom{\dfrac12}\hphantom{m}c\smash{y}
A \xrightarrow{f\circ g} B \xleftarrow[below]{} C \xrightleftharpoons{k} D \xmapsto{} E
{\tiny a}{\small b}{\large c}{\Huge \frac{d}{\sqrt e}}
\overset{!}{=} \underset{n}{\max} \sum_{\substack{i<n\\j<m}} \stackrel{?}{\le}
a\mathllap{/}b\mathrlap{/}c\mathclap{-}d \raisebox{0.4em}{up} \rule[0.2em]{1em}{0.3em}
\reflectbox{R$\sqrt{2}$} \textcircled{a} \KaTeX
1+2 \\ \dfrac{3}{4} \\[0.5em] 5
`
  .trim()
  .split("\n");
