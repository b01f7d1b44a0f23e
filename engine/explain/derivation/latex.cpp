#include <algorithm>

#include "explain/derivation/derivation.hpp"
#include "explain/export/text.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

// A larger tree is cut into named parts, as in a textbook. That also keeps it within TeX's own limits.
constexpr int kPageColumns = 150;
constexpr int kPageLevels = 10;
constexpr size_t kPremisesInALine = 8;

constexpr std::string_view kMacros = R"(\usepackage{graphicx}
\usepackage[landscape,margin=15mm]{geometry}
% \infer[rule]{conclusion}{premises} as in proof.sty, which may be loaded in its place.
\providecommand\infer[3][]{\hbox{\setbox0\hbox{$#2$}\setbox2\hbox{$#3$}%
  \dimen0=\ifdim\wd0>\wd2 \wd0\else\wd2\fi
  \vbox{\offinterlineskip\hbox to\dimen0{\hss\box2\hss}\kern1pt\hrule\kern1pt\hbox to\dimen0{\hss\strut\box0\hss}}%
  \,\raise.8em\hbox{$#1$}}}
\newcommand\code[1]{\mbox{\strut\ttfamily#1}}
\newcommand\rulename[1]{\mbox{\footnotesize\sffamily#1}}
\newcommand\fitted[1]{\begin{center}\sbox0{$#1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\end{center}}
\pagestyle{empty}
\begin{document}
)";

class LatexWriter {
 public:
  void write(const Derivation& derivation) {
    parts_.clear();
    text_ += "\\fitted{" + typeset(derivation, 0).latex + "}\n";
    for (size_t i = parts_.size(); i-- > 0;) text_ += "\\fitted{" + parts_[i] + "}\n";
    text_ += "\\begin{flushleft}\n";
    for (const Definition& each : derivation.legend) text_ += code(each.name + " = " + each.text) + "\\par\n";
    text_ += "\\end{flushleft}\n";
  }

  std::string take() { return std::move(text_); }

 private:
  struct Box {
    std::string latex;
    int columns = 0;
    int levels = 0;
  };

  static std::string code(std::string_view text) { return "\\code{" + escapeLatex(text) + "}"; }

  Box setApart(const Box& box) {
    const std::string name = "\\mathcal{D}_{" + std::to_string(++named_) + "}";
    parts_.push_back(name + " = " + box.latex);
    return {name, 4, 1};
  }

  static Box sideBySide(const std::vector<Box>& boxes) {
    Box row;
    for (const Box& box : boxes) {
      row.latex += (row.latex.empty() ? "\n" : "\\qquad\n") + box.latex;
      row.columns += box.columns + 4;
      row.levels = std::max(row.levels, box.levels);
    }
    return row;
  }

  Box typeset(const Derivation& derivation, uint32_t index) {
    const Judgement& judgement = derivation.judgements[index];
    std::vector<Box> premises;
    for (const uint32_t premise : judgement.premises) {
      if (premises.size() == kPremisesInALine) premises = {setApart(fitted(premises))};
      const Box box = typeset(derivation, premise);
      premises.push_back(box.levels < kPageLevels ? box : setApart(box));
    }
    if (const std::string note = omission(judgement); !note.empty()) {
      premises.push_back({code(note), columnsOf(note), 1});
    }
    const Box above = fitted(premises);
    return {"\\infer[{\\rulename{" + escapeLatex(judgement.rule) + "}}]{" + code(judgement.text()) + "}{" +
                above.latex + "}",
            std::max(above.columns, columnsOf(judgement.text())) + columnsOf(judgement.rule),
            above.levels + 1};
  }

  Box fitted(std::vector<Box>& boxes) {
    for (size_t left = boxes.size(); left > 0 && sideBySide(boxes).columns > kPageColumns; --left) {
      Box& widest = *std::max_element(boxes.begin(), boxes.end(),
                                      [](const Box& a, const Box& b) { return a.columns < b.columns; });
      widest = setApart(widest);
    }
    return sideBySide(boxes);
  }

  std::string text_;
  std::vector<std::string> parts_;
  int named_ = 0;
};

}  // namespace

std::string derivationLatex(const std::vector<Derivation>& derivations) {
  LatexWriter writer;
  for (const Derivation& derivation : derivations) writer.write(derivation);
  return phrase("\\documentclass{article}\n{}{}{}\\null\\end{document}\n", kLatexPreamble, kMacros,
                writer.take());
}

}  // namespace ribcage
