#include <map>

#include "rewrite/print/s_expression.hpp"
#include "rewrite/shorthand.hpp"
#include "syntax/reader.hpp"

namespace ribcage::rewrite {
namespace {

// Longer forms are only named, so that printing one step stays quick.
constexpr uint32_t kLongestForm = 20'000;

bool isWrittenAnotherWay(const Expr& expr) {
  if (expr.node == nullptr || expr.kind != expr.node->kind || expr.kind == NodeKind::Variable) return false;
  const Node& node = *expr.node;
  if (expr.hidden || node.form == "when" || node.form == "unless" || node.form == "local") return true;
  if (expr.kind == NodeKind::Define) return node.body()->span == node.span && isOutOfSight(*node.body());
  return isLoop(node) && !expr.children.empty() && expr.children[0].node == node.children[0];
}

// The form's text is a template, and the student's own expressions and names in it are the blanks.
class Template {
 public:
  Template(const Program& program, Span span)
      : program_(program),
        span_(span),
        text_(program.sources[span.file].text().substr(span.begin, span.end - span.begin)) {}

  std::optional<SExpression> fill(const Expr& expr) {
    std::vector<Datum> data;
    try {
      data = readData({SourceFile("", text_, Notation::SExpression)}, 0, program_.limits).data;
    } catch (const Diagnostic&) {
      return std::nullopt;
    }
    // Code from `eval` has the span of the call.
    if (data.size() != 1 || data[0].items.empty() || data[0].items[0].isSymbol("eval")) return std::nullopt;
    collect(expr);
    if (!complete_ || text_.size() > kLongestForm) {
      return SExpression{"(", {{data[0].items[0].text}, {kEllipsis}}, ")"};
    }
    SExpression form = convert(data[0]);
    form.mark = mark_;
    return form;
  }

 private:
  void put(Span span, SExpression content) {
    if (span_.contains(span))
      blanks_[{span.begin - span_.begin, span.end - span_.begin}] = std::move(content);
  }

  void collect(const Expr& expr) {
    for (uint32_t i = 0; i < expr.names.size(); ++i) {
      const Binder& binder = expr.node->scope->binders[i];
      if (binder.span == span_ || (expr.names[i] == binder.name && expr.markedName != i)) continue;
      put(binder.span, {.text = expr.names[i], .mark = expr.markedName == i ? Mark::Changed : Mark::None});
    }
    for (const Expr& child : expr.children) {
      if (child.place != nullptr) collectPart(child, *child.place);
    }
  }

  void collectPart(const Expr& part, const Node& place) {
    const bool isLeaf = place.kind == NodeKind::Constant || place.kind == NodeKind::Variable;
    if (isLeaf && place.hidden) return;
    const bool isBody =
        place.form.empty() && (place.kind == NodeKind::Sequence || place.kind == NodeKind::Let);
    const bool isPlumbing = place.span == span_ || isBody || (place.form == "do" && !isLoop(place));
    if (part.node == &place && (isPlumbing || (part.hidden && part.mark == Mark::None))) {
      if (part.mark == Mark::Redex || part.mark == Mark::Result) mark_ = part.mark;
      collect(part);
    } else if (isPlumbing || (place.hidden && part.text == kEllipsis)) {
      complete_ = complete_ && part.text != kEllipsis;
    } else {
      put(place.span, toSExpression(program_, part));
    }
  }

  SExpression convert(const Datum& datum) {
    if (const auto blank = blanks_.find({datum.span.begin, datum.span.end}); blank != blanks_.end()) {
      return std::move(blank->second);
    }
    const std::string_view typed =
        std::string_view(text_).substr(datum.span.begin, datum.span.end - datum.span.begin);
    if (datum.items.empty()) return {datum.isList() ? "()" : std::string(typed)};
    if (datum.isList() && datum.items.size() == 2 && datum.items[0].span.begin == datum.span.begin) {
      // A quotation mark: its symbol has the mark's own span.
      const Span mark = datum.items[0].span;
      return {text_.substr(mark.begin, mark.end - mark.begin), {convert(datum.items[1])}, ""};
    }
    const bool isSquare = typed.front() == '[';
    SExpression list = {datum.kind == Datum::Kind::Vector ? "#("
                        : isSquare                        ? "["
                                                          : "(",
                        {},
                        isSquare ? "]" : ")"};
    for (const Datum& item : datum.items) {
      if (datum.kind == Datum::Kind::DottedList && &item == &datum.items.back()) list.items.push_back({"."});
      list.items.push_back(convert(item));
    }
    return list;
  }

  const Program& program_;
  Span span_;
  std::string text_;
  std::map<std::pair<uint32_t, uint32_t>, SExpression> blanks_;  // by their offsets in `text_`
  Mark mark_ = Mark::None;
  bool complete_ = true;
};

}  // namespace

std::optional<SExpression> asTyped(const Program& program, const Expr& expr) {
  if (!isWrittenAnotherWay(expr)) return std::nullopt;
  return Template(program, expr.node->span).fill(expr);
}

}  // namespace ribcage::rewrite
