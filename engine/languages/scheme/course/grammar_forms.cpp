// The parts of SLLGEN that need the grammar before the run. Scanning and parsing are in the library.
#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// The list that an operand quotes, or that it names.
const Datum* quotedList(Translator& t, const Datum& operand) {
  const Datum* value = operand.isSymbol() ? t.names.topLevelValueOf(operand) : &operand;
  const bool isQuoted = value != nullptr && (startsWith(*value, "quote") || startsWith(*value, "quasiquote"));
  return isQuoted && value->items.size() == 2 && value->items[1].isList() ? &value->items[1] : nullptr;
}

Data rulesAt(Translator& t, const Datum& form, size_t index, std::string_view what, std::string_view shape) {
  const Datum* rules = quotedList(t, form.items[index]);
  if (rules == nullptr) {
    failSyntax(form.items[index].span,
               phrase("`{}` needs to see the {} before the program runs.", form.items[0].text, what),
               "Give it a quoted list, or a name that is defined as one at the top level.");
  }
  for (const Datum& rule : rules->items) {
    const bool fits = rule.isList() && rule.items.size() == 3 && rule.items[0].isSymbol() &&
                      rule.items[1].isList() && rule.items[2].isSymbol();
    if (!fits) failSyntax(rule.span, phrase("Each rule of a {} is written `{}`.", what, shape));
  }
  return rules->items;
}

// The `define-datatype` of each nonterminal. Every part has the span of the text that it comes from.
class Datatypes {
 public:
  Datatypes(Translator& t, const Datum& form) {
    for (const Datum& rule : rulesAt(t, form, 1, "lexical specification", "(class (pattern …) action)")) {
      const std::string& action = rule.items[2].text;
      if (action != "skip")
        predicates_.emplace(rule.items[0].text, action.substr(action.starts_with("make-") ? 5 : 0) + "?");
    }
    const Data productions = rulesAt(t, form, 2, "grammar", "(nonterminal (item …) name)");
    for (const Datum& production : productions)
      predicates_[production.items[0].text] = production.items[0].text + "?";

    std::unordered_map<std::string_view, size_t> places;
    for (const Datum& production : productions) {
      const Datum& type = production.items[0];
      const auto [place, isNew] = places.emplace(type.text, all_.size());
      if (isNew) {
        all_.push_back(listAt(
            {symbolAt("define-datatype", type.span), type, symbolAt(type.text + "?", type.span)}, form.span));
      }
      Datum variant = listAt({production.items[2]}, production.span);
      addFields(variant, production.items[1].items, 0);
      all_[place->second].items.push_back(std::move(variant));
    }
  }

  std::vector<Datum> take() { return std::move(all_); }

 private:
  void addFields(Datum& variant, Data items, size_t repetitions) {
    for (const Datum& item : items) {
      if (item.kind == Datum::Kind::String) continue;
      if (startsWith(item, "arbno") || startsWith(item, "separated-list")) {
        const bool hasSeparator = !startsWith(item, "arbno") && item.items.size() > 1;
        addFields(variant, after(item, 1).first(item.items.size() - (hasSeparator ? 2 : 1)), repetitions + 1);
        continue;
      }
      const auto found = item.isSymbol() ? predicates_.find(item.text) : predicates_.end();
      if (found == predicates_.end()) {
        failSyntax(item.span,
                   "This is neither a nonterminal of the grammar nor a class of the lexical specification.",
                   "A word of the language goes in double quotes. The other items are `arbno` and "
                   "`separated-list`.");
      }
      Datum predicate = symbolAt(found->second, item.span);
      for (size_t i = 0; i < repetitions; ++i) {
        const std::string text = phrase("(list-of {})", predicate.text);
        predicate = listAt({symbolAt("list-of", item.span), std::move(predicate)}, item.span);
        predicate.text = text;
      }
      const std::string name = item.text + std::to_string(variant.items.size());
      variant.items.push_back(listAt({symbolAt(name, item.span), std::move(predicate)}, item.span));
    }
  }

  std::unordered_map<std::string, std::string> predicates_;
  std::vector<Datum> all_;
};

Data datatypesOf(Translator& t, const Datum& form) {
  return t.program.keep(listAt(Datatypes(t, form).take(), form.span)).items;
}

void declareDatatypes(Translator& t, const Datum& form) {
  for (const Datum& datatype : datatypesOf(t, form)) declareDatatype(t, datatype);
}

Node* defineDatatypes(Translator& t, const Datum& form) {
  Nodes definitions{t.make.nothing()};
  for (const Datum& datatype : datatypesOf(t, form)) definitions.push_back(defineDatatype(t, datatype));
  return t.make.node(NodeKind::Sequence, std::move(definitions));
}

Node* listDatatypes(Translator& t, const Datum& form) {
  return t.make.shown(t.make.constant(listAt(Datatypes(t, form).take(), form.span)), form);
}

Node* showDatatypes(Translator& t, const Datum& form) {
  return t.make.shown(
      t.builtins.apply("%for-each", {t.builtins.variable("pretty-print"), listDatatypes(t, form)}), form);
}

// The parser calls whatever has a production's name here, since the datatypes may have been written by hand.
Node* makeParser(Translator& t, const Datum& form, std::string_view maker) {
  Nodes operands = t.expressions(after(form, 1));
  const Datum* grammar = quotedList(t, form.items[2]);
  for (const Datum& production : grammar != nullptr ? Data(grammar->items) : Data()) {
    if (production.items.size() != 3 || !production.items[2].isSymbol() ||
        !t.names.meaningOf(production.items[2]).variable)
      continue;
    Node* constructor = t.variable(production.items[2]);
    constructor->hidden = true;
    operands.push_back(t.make.symbol(production.items[2].text));
    operands.push_back(t.make.thunk(constructor));
  }
  return t.make.shown(t.builtins.apply(maker, std::move(operands)), form);
}

Node* makeStringParser(Translator& t, const Datum& form) {
  return makeParser(t, form, "%make-string-parser");
}

// It is a procedure too, and links count the step that looks it up.
Node* makeStreamParser(Translator& t, const Datum& form) {
  Node* call = makeParser(t, form, "sllgen:make-stream-parser");
  t.make.visible(call->children[0], Role::Plumbing, form.items[0].span);
  return call;
}

constexpr std::string_view kUsage = "lexical-specification grammar";

constexpr Form kGrammarForms[] = {
    {"sllgen:make-define-datatypes", 2, 2, kUsage, defineDatatypes, declareDatatypes},
    {"sllgen:list-define-datatypes", 2, 2, kUsage, listDatatypes},
    {"sllgen:show-define-datatypes", 2, 2, kUsage, showDatatypes},
    {"sllgen:make-string-parser", 2, 2, kUsage, makeStringParser},
    {"sllgen:make-stream-parser", 2, 2, kUsage, makeStreamParser},
};

}  // namespace

FormTable grammarForms() { return kGrammarForms; }

}  // namespace ribcage::course
