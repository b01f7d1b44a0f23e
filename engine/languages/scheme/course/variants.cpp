#include "languages/scheme/course/variants.hpp"

#include <unordered_set>
#include <utility>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kPredicateBytes = 80;

// Only `define-datatype` names its predicate. Its shape tells, since an import may rename the keyword.
bool isPlaiType(const Datum& definition) {
  return !definition.items[2].isSymbol() || isKeywordArgument(definition.items[2]);
}

}  // namespace

Data variantsOf(const Datum& definition) { return after(definition, definition.items[2].isSymbol() ? 3 : 2); }

std::string recordTypeOf(const Datum& definition, const Datum& variant) {
  const std::string& type = definition.items[1].text;
  return isPlaiType(definition) ? phrase("{} {}", type, variant.items[0].text) : type;
}

void declareVariants(Translator& translator, const Datum& definition, const Datum& predicate) {
  // A `cases` means the latest definition before it, or else the first one after it.
  const std::string& type = expectName(definition, definition.items[1]).text;
  if (translator.names.topLevel->ownDatatypes.insert(type).second)
    translator.names.topLevel->datatypes[type] = &definition;
  translator.names.declare(predicate);
  std::unordered_set<std::string_view> seen;
  for (const Datum& variant : variantsOf(definition)) {
    if (expectList(definition, variant, "a variant").items.empty())
      failForm(definition, variant, "This variant has no name.");
    const Datum& name = expectName(definition, variant.items[0]);
    if (!seen.insert(name.text).second) {
      failSyntax(name.span, phrase("Two variants are called `{}`.", excerpt(name.text)),
                 "Give one of them another name.");
    }
    translator.names.declare(name);
    for (const Datum& field : after(variant, 1)) {
      expectName(definition, expectTwo(definition, field, "a field's name and its predicate").items[0]);
    }
  }
}

// The predicate is evaluated at each use, so it may name what is defined later.
Node* fieldGuard(Translator& translator, const Datum& definition, const Datum& field, const std::string& who,
                 const Scope* scope, size_t index) {
  NodeMaker& make = translator.make;
  const Datum& predicate = field.items[1];
  // A datatype that is made from a grammar has no text of its own.
  const std::string text = predicate.text.empty()
                               ? oneLine(translator.program.sources, predicate.span, kPredicateBytes)
                               : predicate.text;
  const bool wasHiding = std::exchange(make.hiding, true);
  Nodes operands{translator.expression(predicate), make.slot(scope, index)};
  Node* test = isPlaiType(definition) ? translator.builtins.apply("%satisfies?", std::move(operands))
                                      : make.node(NodeKind::Call, std::move(operands));
  Node* guard = make.node(
      NodeKind::Or,
      {test, translator.builtins.apply("%reject-field", {make.slot(scope, index), make.symbol(who),
                                                         make.symbol(field.items[0].text),
                                                         make.constant({Datum::Kind::String, {}, text})})});
  make.hiding = wasHiding;
  return guard;
}

Node* variantConstructor(Translator& translator, const Datum& definition, const Datum& variant) {
  NodeMaker& make = translator.make;
  const std::string& name = variant.items[0].text;
  const Data fields = after(variant, 1);
  Scope* scope = make.hiddenScope({});
  Datum fieldNames = listAt({}, variant.span);
  for (const Datum& field : fields) {
    scope->binders.push_back({"%" + std::to_string(scope->parameters++), field.items[0].span});
    fieldNames.items.push_back(field.items[0]);
  }
  Nodes steps;
  Nodes parts{make.symbol(recordTypeOf(definition, variant)), make.symbol(name),
              make.constant(std::move(fieldNames))};
  for (size_t i = 0; i < fields.size(); ++i) {
    steps.push_back(fieldGuard(translator, definition, fields[i], name, scope, i));
    parts.push_back(make.slot(scope, i));
  }
  steps.push_back(translator.builtins.apply("%record", std::move(parts)));
  return make.lambda(scope, make.node(NodeKind::Sequence, std::move(steps)));
}

}  // namespace ribcage::course
