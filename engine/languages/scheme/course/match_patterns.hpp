#pragma once

#include "languages/scheme/course/forms.hpp"

namespace ribcage::course {

// A pattern of Racket's `match`. It becomes data for the matchers of library/matching.scm.
class Pattern {
 public:
  enum class Use : uint8_t {
    Once,
    Retried,    // the clause may turn a match down, and ask for another
    NamesOnly,  // to declare them: no expression is translated
  };

  // The program must keep `source`.
  Pattern(Translator& translator, const Datum& source, Use use = Use::Once);

  const std::vector<const Datum*>& names() const { return names_; }
  // Whether what `test` gives can be handed to `%match-again`.
  bool searches() const { return searches_; }

  // Gives a vector of the variables' values, or #f.
  Node* test(Node* subject);
  Nodes valuesFrom(const Scope* matched) const;

 private:
  using Compiler = Datum (Pattern::*)(const Datum&);

  Datum compile(const Datum& source);
  Datum compound(const Datum& source);
  Datum variable(const Datum& name);
  Datum withParts(Datum code, Data parts);
  Datum either(Data alternatives);
  Datum items(Data sources, Compiler item, const Datum* tail = nullptr);
  Datum repetition(Datum item, size_t firstUse, size_t least);
  Datum anyOrder(Data sources, Compiler item);
  Datum quasi(const Datum& source);
  Datum spliced(const Datum& source, Datum code, Datum rest);
  Datum structure(const Datum& source);
  Datum hashTable(Data entries);
  Datum hashEntry(const Datum& source);

  // Each starts code that calls a procedure: `tag` is "?" or "app".
  Datum calling(const char* tag, Node* procedure);
  Datum callingBuiltin(const char* tag, std::string_view name);
  // The procedure calls `builtin` with the value at hand and then `operands`.
  Datum callingWith(const char* tag, std::string_view builtin, Nodes operands);
  Node* expression(const Datum& source);

  Translator& t_;
  Use use_;
  Datum code_;
  std::vector<const Datum*> names_;
  std::unordered_map<std::string, size_t> places_;  // by key
  std::vector<size_t> uses_;
  Nodes procedures_;
  uint32_t depth_ = 0;
  bool negated_ = false;
  bool isAmbiguous_ = false;  // some value may match in several ways
  bool searches_ = false;
};

// What the forms of the family share.

// One pattern for a list of values, from a pattern for each.
const Datum& patternForEach(Translator& translator, std::vector<Datum> patterns, Span span);
// The body, in a frame for the pattern's names if it has any.
Node* matchedBody(Translator& translator, const Datum& form, Span span, const Pattern& pattern,
                  const Scope* matched, Data body);
// The error for a list of values that `form` has no pattern for.
Node* noMatchFor(Translator& translator, const Datum& form, Node* values);
// Parameters for a procedure whose arguments only patterns name, and the list of them.
Scope* unnamedParameters(Translator& translator, const Datum& form, size_t count);
Node* listOfParameters(Translator& translator, const Scope* scope);

}  // namespace ribcage::course
