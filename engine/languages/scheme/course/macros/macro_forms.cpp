// The forms that define macros.
#include <algorithm>

#include "core/node_text.hpp"
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/translator.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kIrritantBytes = 60;

[[noreturn]] void failOnProceduralMacro(Span span, std::string_view what) {
  failUnsupported(span, what, "A macro is written with `syntax-rules` or `define-syntax-rule`.");
}

// The word that says best which kind of macro this is.
const Datum* findMacroSystem(const Datum& code) {
  for (const std::string_view word :
       {"syntax-case", "syntax-parse", "er-macro-transformer", "sc-macro-transformer",
        "rsc-macro-transformer", "make-rename-transformer", "syntax-id-rules"}) {
    if (code.isSymbol(word)) return &code;
  }
  for (const Datum& part : code.items) {
    if (const Datum* found = findMacroSystem(part)) return found;
  }
  return nullptr;
}

[[noreturn]] void refuseTransformer(const Datum& code) {
  const Datum* system = findMacroSystem(code);
  if (system != nullptr) failOnProceduralMacro(system->span, phrase("`{}`", system->text));
  failOnProceduralMacro(code.span, "A macro that is a procedure");
}

const Macro& macroOf(Translator& t, const Datum& definition, const Datum& transformer, Surroundings where) {
  const Datum& rules = t.macros.expandHead(transformer);
  const Form* kind = t.formOf(rules);
  if (kind == nullptr || kind->keyword != "syntax-rules") refuseTransformer(rules);
  checkShape(*kind, rules);
  return t.macros.add(definition, {compileSyntaxRules(rules), where});
}

const Datum& macroName(const Datum& form) {
  const Datum& head = form.items[1];
  return expectName(form, head.isCombination() && !head.items.empty() ? head.items[0] : head);
}

void declareSyntax(Translator& t, const Datum& form) {
  if (form.items[1].isCombination()) refuseTransformer(form);
  if (form.items.size() > 3)
    failForm(form, form.items[3], "`define-syntax` takes a name and one `syntax-rules`.");
  t.names.declareMacro(macroName(form), macroOf(t, form, form.items[2], t.names.here()));
}

void declareSyntaxRule(Translator& t, const Datum& form) {
  Macro macro = {{}, t.names.here()};
  macro.rules.push_back(compileSyntaxRule(form.items[1], form.items[2]));
  t.names.declareMacro(macroName(form), t.macros.add(form, std::move(macro)));
}

Node* defineSyntax(Translator& t, const Datum& form) {
  t.names.noteMacroDefined(macroName(form), t.macros.definedBy(form));
  Node* nothing = t.make.nothing();
  nothing->origin.role = Role::MacroDefinition;
  return nothing;
}

template <bool isRecursive>
Node* letSyntax(Translator& t, const Datum& form) {
  const Surroundings outside = t.names.here();
  t.names.enter(nullptr);
  for (const Datum& binding : expectList(form, form.items[1], "its macros").items) {
    const Datum& name = expectName(form, expectTwo(form, binding, "a name and a `syntax-rules`").items[0]);
    t.names.declareMacro(name, macroOf(t, binding, binding.items[1], isRecursive ? t.names.here() : outside));
  }
  Node* whole = t.make.node(NodeKind::Sequence, {t.sequence(after(form, 2))});
  t.names.leave();
  whole->origin.role = Role::MacroUse;
  return whole;
}

Node* straySyntaxRules(Translator& /*translator*/, const Datum& form) {
  failSyntax(form.span, "`syntax-rules` makes a macro, which is not a value.",
             "Give it a name with `(define-syntax name (syntax-rules …))`.");
}

Node* syntaxError(Translator& t, const Datum& form) {
  std::string message = form.items[1].text;
  for (const Datum& irritant : after(form, 2)) message += " " + oneLine(t.program, irritant, kIrritantBytes);
  failSyntax(form.span, message);
}

Node* refuseProceduralMacro(Translator& /*translator*/, const Datum& form) {
  failOnProceduralMacro(form.items[0].span, phrase("`{}`", form.items[0].text));
}

// As a definition, it is refused before any use of it can be misread as a call.
void refuseProceduralDefinition(Translator& t, const Datum& form) { refuseProceduralMacro(t, form); }

constexpr std::string_view kLetSyntaxUsage = "((name (syntax-rules …)) …) body";

constexpr Form kMacroForms[] = {
    {"define-syntax", 2, kMany, "name (syntax-rules (literal …) (pattern template) …)", defineSyntax,
     declareSyntax},
    {"define-syntax-rule", 2, 2, "(name pattern …) template", defineSyntax, declareSyntaxRule},
    {"let-syntax", 2, kMany, kLetSyntaxUsage, letSyntax<false>},
    {"letrec-syntax", 2, kMany, kLetSyntaxUsage, letSyntax<true>},
    {"syntax-rules", 1, kMany, "(literal …) (pattern template) …", straySyntaxRules},
    {"syntax-error", 1, kMany, "\"message\" irritant …", syntaxError},
};

constexpr Form refusedDefinition(std::string_view keyword) {
  return {keyword, 0, kMany, "", refuseProceduralMacro, refuseProceduralDefinition};
}
constexpr Form refusedExpression(std::string_view keyword) {
  return {keyword, 0, kMany, "", refuseProceduralMacro};
}

constexpr Form kProceduralMacroForms[] = {
    refusedDefinition("define-macro"),         refusedDefinition("defmacro"),
    refusedDefinition("define-syntaxes"),      refusedDefinition("define-for-syntax"),
    refusedDefinition("begin-for-syntax"),     refusedDefinition("define-syntax-parameter"),
    refusedDefinition("define-simple-macro"),  refusedDefinition("define-syntax-parse-rule"),
    refusedDefinition("define-syntax-parser"), refusedDefinition("define-match-expander"),
    refusedExpression("syntax-case"),          refusedExpression("syntax-parse"),
    refusedExpression("with-syntax"),          refusedExpression("syntax-parameterize"),
};

}  // namespace

FormTable macroForms() { return kMacroForms; }
FormTable proceduralMacroForms() { return kProceduralMacroForms; }

}  // namespace ribcage::course
