// The commands that a picture defines for itself, inside its own group.

/**
 * Shapes go straight to the PDF driver: PGF's own path commands take minutes over a large plot, and
 * fail past 16383 pt. pdfTeX can also write a heavy one out at once as a form, and free its memory.
 * Labels are set at 10 pt and scaled, since not every font comes in every size. One that is wider
 * than the room that was left for it is made smaller.
 */
export const MACROS = String.raw`\def\cp@driver{pgfsys-dvips.def}%
\ifx\pgfsysdriver\cp@driver
  \PackageError{claryplot}{This picture needs PDF output}{Use pdflatex, or save the figure as EPS.}%
\fi
\let\cp@draw\pgfsys@invoke
\let\cp@heavy\cp@draw
\ifdefined\pdfxform\ifnum\pdfoutput>0
  \def\cp@heavy#1{{%
    \setbox0\hbox to\cp@width{\pdfliteral{#1}\hss}\ht0=\cp@height
    \immediate\pdfxform0
    \setbox0\hbox{\pdfrefxform\pdflastxform}\pgfqbox0}}%
\fi\fi
\def\cp@opacity#1#2{\pgfsetfillopacity{#1}\pgfsetstrokeopacity{#2}}%
\def\cp@label#1#2#3#4#5{{%
  \setbox2\hbox{\pgfinterruptpicture\normalfont\fontsize{10}{12}\selectfont\color[rgb]{#4}#5\endpgfinterruptpicture}%
  \pgftransformcm#1%
  \ifdim\wd2>#3\relax\pgfmathdivide{#3}{\the\wd2}\pgftransformscale{\pgfmathresult}\fi
  \pgftransformxshift{-#2\wd2}%
  \pgflowlevelobj{}{\pgflowlevelsynccm\pgfqbox2}}}%
\def\cp@ifdefined#1{%
  \let\cp@next\@firstoftwo
  \@tfor\cp@name:=#1\do{\expandafter\ifx\cp@name\cp@undefined\let\cp@next\@secondoftwo\fi}%
  \cp@next}%`;
