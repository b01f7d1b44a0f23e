// EOPL's `define-datatype` and `cases`, and PLAI's `type-case`.
#include "core/spelling.hpp"
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/variants.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

const Datum& findDatatype(Translator& t, const Datum& form) {
  const Datum& name = expectName(form, form.items[1]);
  const auto& known = t.names.topLevel->datatypes;
  if (const auto found = known.find(name.text); found != known.end()) return *found->second;
  Suggester suggester(name.text);
  for (const auto& entry : known) suggester.consider(entry.first);
  failSyntax(name.span, phrase("`{}` is not the name of a datatype.", excerpt(name.text)),
             suggester.best().empty()
                 ? phrase("After `{}` comes the name of the type, then the value.", form.items[0].text)
                 : phrase("Did you mean `{}`?", suggester.best()));
}

// The variants of a datatype, and which of them the clauses of one `cases` have covered.
class Coverage {
 public:
  Coverage(const Datum& form, const Datum& datatype)
      : form_(form), type_(excerpt(datatype.items[1].text)), variants_(variantsOf(datatype)) {
    for (const Datum& variant : variants_) uncovered_.emplace(variant.items[0].text, &variant);
  }

  const Datum& cover(const Datum& name) {
    if (const auto found = uncovered_.find(name.text); found != uncovered_.end()) {
      const Datum& variant = *found->second;
      uncovered_.erase(found);
      return variant;
    }
    Suggester suggester(name.text);
    for (const Datum& variant : variants_) {
      if (variant.items[0].text == name.text) {
        failSyntax(name.span,
                   phrase("This `{}` has two clauses for `{}`.", form_.items[0].text, excerpt(name.text)));
      }
      suggester.consider(variant.items[0].text);
    }
    failSyntax(name.span, phrase("`{}` is not a variant of `{}`.", excerpt(name.text), type_),
               suggester.best().empty() ? "" : phrase("Did you mean `{}`?", suggester.best()));
  }

  bool isComplete() const { return uncovered_.empty(); }

  void requireAll() const {
    constexpr size_t kListedBytes = 200;
    std::string missing;
    for (const Datum& variant : variants_) {
      if (!uncovered_.contains(variant.items[0].text) || missing.size() > kListedBytes) continue;
      missing += phrase(missing.empty() ? "`{}`" : ", `{}`", excerpt(variant.items[0].text));
    }
    if (missing.empty()) return;
    failSyntax(form_.span,
               phrase("This `{}` of `{}` has no clause for {}.", form_.items[0].text, type_, missing),
               "Add a clause for each variant, or end with `(else …)`.");
  }

 private:
  const Datum& form_;
  std::string type_;
  Data variants_;
  std::unordered_map<std::string_view, const Datum*> uncovered_;
};

Node* variantClause(Translator& t, const Datum& form, const Datum& clause, const Datum& variant,
                    const Scope* subject) {
  const Datum& fields = expectList(form, clause.items[1], "names for the variant's fields");
  if (fields.items.size() + 1 != variant.items.size()) {
    failSyntax(fields.span,
               phrase("`{}` has {}, but this clause names {}.", excerpt(variant.items[0].text),
                      counted(variant.items.size() - 1, "field"), withCommas(fields.items.size())),
               "A clause names every field of its variant, in order.");
  }
  if (fields.items.empty()) return t.sequence(after(clause, 2));
  std::vector<const Datum*> names;
  Nodes values;
  for (const Datum& field : fields.items) {
    values.push_back(t.builtins.apply("%field", {t.make.slot(subject), t.make.number(names.size())}));
    values.back()->span = field.span;
    names.push_back(&expectName(form, field));
  }
  Node* frame = bindNames(t, form, names, std::move(values), after(clause, 2));
  frame->span = clause.span;
  return frame;
}

Node* cases(Translator& t, const Datum& form) {
  const Datum& datatype = findDatatype(t, form);
  const bool isTypeCase = t.formOf(form)->keyword == "type-case";
  Coverage coverage(form, datatype);
  Scope* subject = t.make.hiddenScope({"%subject"});
  Node* value = t.builtins.apply(isTypeCase ? "%plai-subject" : "%expect-datatype",
                                 {t.expression(form.items[2]), t.make.symbol(datatype.items[1].text)});
  Nodes branches;
  for (const Datum& clause : after(form, 3)) {
    if (startsWith(clause, "else") && clause.items.size() > 1) {
      if (&clause != &form.items.back()) failSyntax(clause.span, "The `else` clause must be the last.");
      if (isTypeCase && coverage.isComplete()) {
        failSyntax(clause.span, "This `else` can never be reached, since every variant has a clause.",
                   "Remove it, as `#lang plai` demands.");
      }
      branches.push_back(t.sequence(after(clause, 1)));
      break;
    }
    if (expectList(form, clause, "a clause").items.size() < 3) {
      failForm(form, clause, "A clause has a variant, its fields in parentheses, and a body.");
    }
    const Datum name =
        symbolAt(t.names.originalName(expectName(form, clause.items[0])), clause.items[0].span);
    branches.push_back(t.builtins.apply("%variant?", {t.make.slot(subject), t.make.symbol(name.text)}));
    branches.back()->span = name.span;
    branches.push_back(variantClause(t, form, clause, coverage.cover(name), subject));
  }
  if (branches.size() % 2 == 0) coverage.requireAll();
  return t.make.let(subject, {value}, t.make.shown(t.make.node(NodeKind::Cond, std::move(branches)), form));
}

constexpr Form kDatatypeForms[] = {
    {"define-datatype", 2, kMany, "type type? (variant (field predicate) …) …", defineDatatype,
     declareDatatype},
    {"cases", 3, kMany, "type expression (variant (field …) body) … (else body)", cases},
    {"type-case", 3, kMany, "Type expression [variant (field …) body] … [else body]", cases},
};

}  // namespace

void declareDatatype(Translator& translator, const Datum& form) {
  declareVariants(translator, form, expectName(form, form.items[2]));
}

Node* recordPredicate(Translator& translator, std::string_view type) {
  Scope* scope = translator.make.hiddenScope({"%value"});
  return translator.make.lambda(
      scope,
      translator.builtins.apply("%instance?", {translator.make.slot(scope), translator.make.symbol(type)}));
}

Node* defineDatatype(Translator& translator, const Datum& form) {
  const std::string& type = form.items[1].text;
  translator.names.topLevel->datatypes[type] = &form;
  Nodes definitions{
      defineAt(translator, form, form.items[2], form.items[2], recordPredicate(translator, type))};
  for (const Datum& variant : variantsOf(form)) {
    definitions.push_back(
        defineAt(translator, form, variant, variant.items[0], variantConstructor(translator, form, variant)));
  }
  return translator.make.node(NodeKind::Sequence, std::move(definitions));
}

FormTable datatypeForms() { return kDatatypeForms; }

}  // namespace ribcage::course
