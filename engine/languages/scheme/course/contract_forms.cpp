// Contracts that are accepted but not checked. Those that serve as predicates are in library/contracts.scm.
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/pitfalls.hpp"

namespace ribcage::course {
namespace {

const Datum& contractedName(const Datum& form) {
  const Datum& head = form.items[1];
  if (!head.isCombination() || head.items.empty()) return expectName(form, head);
  if (head.items[0].isCombination()) failUnsupported(head.span, "A curried `define/contract`");
  return expectName(form, head.items[0]);
}

void declareContracted(Translator& t, const Datum& form) { t.names.declare(contractedName(form)); }

Node* defineContracted(Translator& t, const Datum& form) {
  if (!t.make.evaluating) warnOfUncheckedContract(t.program, form.items[0].span);
  const Datum& name = contractedName(form);
  const bool isProcedure = &name != &form.items[1];
  if (!isProcedure && form.items.size() > 4)
    failForm(form, form.items[4], "Only one expression can follow the contract.");
  if (isProcedure || startsWith(form.items[3], "lambda")) t.names.noteDefined(name);
  Node* value = isProcedure ? procedure(t, form, form.items[1], 1, after(form, 3), Role::Part)
                            : t.expression(form.items[3]);
  Node* definition = t.make.shown(t.definition(name, value), form, Role::Whole);
  // Views explain it, and write it out, as the plain definition that it is.
  definition->form = "define";
  if (isProcedure) value->form = "define";
  return definition;
}

// As the predicate of a field, a procedure's contract asks only for a procedure.
Node* procedureContract(Translator& t, const Datum& form) {
  return t.make.shown(t.builtins.variable("procedure?"), form, Role::Whole);
}

constexpr Form kContractForms[] = {
    {"define/contract", 3, kMany, "(name parameter …) contract body", defineContracted, declareContracted},
    {"->", 1, kMany, "argument … result", procedureContract},
    {"->*", 2, kMany, "(argument …) (optional …) result", procedureContract},
    {"->i", 2, kMany, "([name argument] …) result", procedureContract},
    {"case->", 0, kMany, "(-> argument … result) …", procedureContract},
};

}  // namespace

FormTable contractForms() { return kContractForms; }

}  // namespace ribcage::course
