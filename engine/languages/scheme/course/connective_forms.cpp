// Racket's `nand`, `nor` and `implies`.
#include "languages/scheme/course/forms.hpp"

namespace ribcage::course {
namespace {

template <NodeKind kind>
Node* negatedConnective(Translator& t, const Datum& form) {
  return t.builtins.apply("not", {t.make.shown(t.make.node(kind, t.expressions(after(form, 1))), form)});
}

Node* implication(Translator& t, const Datum& form) {
  Nodes parts = t.expressions(after(form, 1));
  parts.push_back(t.make.boolean(true));
  return t.make.shown(t.make.node(NodeKind::If, std::move(parts)), form);
}

constexpr Form kConnectiveForms[] = {
    {"nand", 0, kMany, "expression …", negatedConnective<NodeKind::And>},
    {"nor", 0, kMany, "expression …", negatedConnective<NodeKind::Or>},
    {"implies", 2, 2, "condition consequence", implication},
};

}  // namespace

FormTable connectiveForms() { return kConnectiveForms; }

}  // namespace ribcage::course
