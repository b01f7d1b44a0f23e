#include <map>
#include <set>

#include "core/node_text.hpp"
#include "rewrite/print/s_expression.hpp"
#include "rewrite/visibility.hpp"

namespace ribcage::rewrite {
namespace {

// A form with more parts is only named, so that printing one step stays quick.
constexpr size_t kMostPartsOfForm = 5000;

bool isWrittenAnotherWay(const Expr& expr) {
  if (expr.node == nullptr || expr.kind != expr.node->kind || expr.kind == NodeKind::Variable) return false;
  const Node& node = *expr.node;
  if (node.origin.form == nullptr) return false;
  if (expr.hidden || node.origin.role == Origin::Role::Shorthand) return true;
  if (expr.kind == NodeKind::Define) {
    return node.body()->origin.isOfSameFormAs(node.origin) && isOutOfSight(*node.body());
  }
  // Once the loop's procedure has been made, what is left is an ordinary call.
  return node.origin.role == Origin::Role::Loop && !expr.children.empty() &&
         expr.children[0].node == node.children[0];
}

// A form whose expressions and binders are blanks, which the term that was made from it fills.
class FilledForm {
 public:
  FilledForm(const Program& program, const Expr& expr) : program_(program), form_(*expr.node->origin.form) {
    noteParts(form_);
    if (complete_) collect(expr);
  }

  SExpression write() {
    if (!complete_) return {"(", {{form_.items[0].text}, {kEllipsis}}, ")"};
    SExpression form = convert(form_);
    form.mark = mark_;
    return form;
  }

 private:
  SExpression convert(const Datum& datum) const {
    if (const auto blank = blanks_.find(datum.id); blank != blanks_.end()) return blank->second;
    if (datum.isSymbol()) return {spellingOf(program_, datum)};
    return toSExpression(datum, [this](const Datum& item) { return convert(item); });
  }

  void noteParts(const Datum& whole) {
    for (size_t i = 0; i < whole.items.size() && complete_; ++i) {
      parts_.insert(whole.items[i].id);
      complete_ = ++partsSeen_ <= kMostPartsOfForm;
      noteParts(whole.items[i]);
    }
  }

  void collect(const Expr& expr) {
    for (uint32_t i = 0; i < expr.names.size(); ++i) {
      const Binder& binder = expr.node->scope->binders[i];
      if (!parts_.contains(binder.datum) || (expr.names[i] == binder.name && expr.markedName != i)) continue;
      blanks_[binder.datum] = {.text = expr.names[i],
                               .mark = expr.markedName == i ? Mark::Changed : Mark::None};
    }
    const bool namesTarget = expr.kind == NodeKind::Define || expr.kind == NodeKind::Assign;
    if (namesTarget && parts_.contains(expr.node->nameDatum) && expr.text != expr.node->name) {
      blanks_[expr.node->nameDatum] = {.text = expr.text};
    }
    for (const Expr& child : expr.children) {
      if (child.place != nullptr) collectPart(child, *child.place);
    }
  }

  void collectPart(const Expr& part, const Node& place) {
    if (parts_.contains(place.origin.translates)) {
      // A macro may repeat an operand.
      if (!blanks_.contains(place.origin.translates))
        blanks_[place.origin.translates] = toSExpression(program_, part);
    } else if (isTransparent(place)) {
      collectPart(part, *place.body());
    } else if (part.node == &place) {
      if (part.mark == Mark::Redex || part.mark == Mark::Result) mark_ = part.mark;
      collect(part);
    } else if (part.text == kEllipsis && !place.children.empty()) {
      complete_ = false;
    }
  }

  const Program& program_;
  const Datum& form_;
  std::set<uint32_t> parts_;  // by datum id, as are the blanks
  std::map<uint32_t, SExpression> blanks_;
  size_t partsSeen_ = 0;
  Mark mark_ = Mark::None;
  bool complete_ = true;
};

}  // namespace

std::optional<SExpression> asTyped(const Program& program, const Expr& expr) {
  if (!isWrittenAnotherWay(expr)) return std::nullopt;
  return FilledForm(program, expr).write();
}

}  // namespace ribcage::rewrite
