#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ribcage {

// Width in a monospace font: a wide character counts as two columns, a combining mark as none.
int columnsOf(std::string_view text);

// At most `columns` wide, ending in "…" if anything was cut.
std::string clip(std::string_view text, int columns);

// Broken at spaces where it can be. The last of `maxLines` lines is clipped.
std::vector<std::string> wrap(std::string_view text, int columns, int maxLines);

// Valid UTF-8 with no control or direction character, so that it cannot steer a terminal or reorder a line.
std::string printable(std::string_view text);

// For element content and quoted attributes.
std::string escapeXml(std::string_view text);

// For a typewriter font in a document that has kLatexPreamble.
std::string escapeLatex(std::string_view text);

// pdfLaTeX shows the number of a character that it has no glyph for; the Unicode engines show the character.
inline constexpr std::string_view kLatexPreamble = R"(\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amssymb}
\providecommand\ribcagechar[2]{\ifdefined\Umathcode#2\else
  \ifcsname u8:\detokenize{#2}\endcsname#2\else{\fboxsep=1pt\fbox{\tiny#1}}\fi\fi}
)";

}  // namespace ribcage
