/** LaTeX's own lists nest this deep; `deeplist` takes over from there. */
export const STANDARD_DEPTH = 4;

/** Only packages that every LaTeX has are required. */
export const PREAMBLE = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{textcomp,amssymb,alltt,graphicx}
\usepackage[margin=1.1in]{geometry}
\usepackage[hidelinks,bookmarks=false]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5\baselineskip}
\setlength{\emergencystretch}{4em}
\makeatletter
% A list that LaTeX does not count, so that it nests to any depth. It is indented only while there is room.
\newenvironment{deeplist}[1][]
  {\global\advance\@listdepth -1
   \list{}{\leftmargin=\ifdim\linewidth>18em 2em\else 0pt\fi \labelwidth=1.5em \parsep=0.3\baselineskip #1}}
  {\endlist\global\advance\@listdepth 1 }
% A term on lines of its own, with its description indented below.
\newenvironment{definitions}{\deeplist[\itemindent=-\leftmargin \labelwidth=0pt \topsep=0pt]}{\enddeeplist}
% A line that is too long goes on in the next.
\newenvironment{example}
  {\small\def\@xobeysp{\leavevmode\ }\begin{alltt}\rightskip=0pt plus 1fil\relax\hyphenpenalty=10000 }{\end{alltt}}
\makeatother
\newcommand{\missingchar}[1]{{\normalfont\footnotesize[U+#1]}\allowbreak}
% The file, shrunk to fit if need be, or else the second argument.
\newsavebox{\imagebox}
\DeclareRobustCommand{\image}[2]{\IfFileExists{#1}{\sbox{\imagebox}{\includegraphics{#1}}%
  \ifdim\ht\imagebox>0.8\textheight\sbox{\imagebox}{\resizebox{!}{0.8\textheight}{\usebox{\imagebox}}}\fi
  \ifdim\wd\imagebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\imagebox}}\else\usebox{\imagebox}\fi}{#2}}`;
