#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/semantics.hpp"
#include "support/program_spelling.hpp"
#include "support/scheme_templates.hpp"

namespace ribcage {

struct GeneratorOptions {
  int depth = 4;
  bool lists = true;
  bool faults = true;        // now and then, an expression that fails if it is evaluated
  bool output = true;        // `print` in EOPL; `display` with courseForms
  bool mutation = false;     // `set!`, or `set` in implicit-refs
  bool captures = false;     // often, a procedure is passed under a binder of a name that it mentions
  bool courseForms = false;  // Scheme only: named let, internal definitions, `let*`, `case`, `do`, `map`
  bool templates = false;    // all of scheme_templates.hpp. It needs courseForms and captures
};

struct GeneratedProgram {
  std::string language;
  std::string source;
};

// Makes simply typed programs whose recursion counts down, so that each ends under lexical scope. Every name
// comes from one small pool, so shadowing and capture are the rule. A Scheme program's last form is its only
// expression. The text depends on the seed alone: parts are drawn in braced lists, which fix the order.
class ProgramGenerator {
 public:
  ProgramGenerator(Family family, uint64_t seed, GeneratorOptions options)
      : spell_{family == Family::Eopl}, options_(options), state_(seed) {}

  GeneratedProgram generate() {
    if (spell_.infix) {
      scope_ = {{"i", Type::Number}, {"v", Type::Number}, {"x", Type::Number}};
      return {options_.mutation ? "implicit-refs" : "letrec", make(resultType(), options_.depth)};
    }
    std::string source;
    if (options_.captures) {
      source = "(define v 5)\n";
      scope_ = {{"v", Type::Number}};
    }
    if (options_.templates) source += kMacroPrelude;
    for (const std::string& name : distinctNames(below(4))) {
      if (options_.captures && name == "v") continue;
      const Type type = anyType();
      source += "(define " + name + " " + make(type, options_.depth - 2) + ")\n";
      scope_.push_back({name, type});
    }
    const std::string last = make(resultType(), options_.depth);
    // An operand takes only one value.
    return {options_.courseForms ? "scheme" : "l4",
            source + (options_.templates ? spell_.call({"list", last}) : last)};
  }

 private:
  // Unary and Binary take numbers to a number; Maker gives a Unary; Taker takes a Unary and a number.
  // A Reserved name is in scope but may not be used freely, as a recursive procedure's own.
  enum class Type : uint8_t { Number, Boolean, List, Thunk, Unary, Binary, Maker, Taker, Reserved };
  struct Variable {
    std::string name;
    Type type;
  };

  // SplitMix64: the standard distributions differ between libraries.
  int below(size_t bound) {
    uint64_t mixed = state_ += 0x9e3779b97f4a7c15ULL;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9ULL;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111ebULL;
    return static_cast<int>((mixed ^ (mixed >> 31)) % bound);
  }
  template <typename T>
  T oneOf(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }
  bool course() const { return options_.courseForms && !spell_.infix; }
  Type resultType() { return options_.lists && below(5) == 0 ? Type::List : Type::Number; }
  Type anyType() {
    using enum Type;
    return oneOf<Type>({Number, Number, Number, Boolean, options_.lists ? List : Number, Thunk, Unary, Unary,
                        Unary, Binary, Maker, Taker});
  }

  Texts distinctNames(int count) {
    Texts pool = {"x", "y", "f", "g", "v", "x_1"};  // the last is what a careless renaming would choose
    Texts names;
    while (count-- > 0) {
      const auto chosen = pool.begin() + below(below(3) == 0 ? pool.size() : 3);
      names.push_back(*chosen);
      pool.erase(chosen);
    }
    return names;
  }

  Texts visible(Type type) const {
    Texts names;
    for (size_t i = 0; i < scope_.size(); ++i) {
      bool shadowed = false;
      for (size_t j = i + 1; j < scope_.size(); ++j) shadowed |= scope_[j].name == scope_[i].name;
      if (!shadowed && scope_[i].type == type) names.push_back(scope_[i].name);
    }
    return names;
  }

  std::string within(const std::vector<Variable>& variables, Type type, int depth) {
    scope_.insert(scope_.end(), variables.begin(), variables.end());
    std::string text = make(type, depth);
    scope_.resize(scope_.size() - variables.size());
    return text;
  }

  std::string make(Type type, int depth) {
    const Texts names = visible(type);
    if (!names.empty() && below(depth <= 0 ? 8 : 6) > (depth <= 0 ? 0 : 4)) return oneOf(names);
    if (depth <= 0) return introduce(type, 0);
    if (options_.faults && below(120) == 0) return fault();
    const int inner = depth - 1;
    if (options_.templates && below(5) < 2) return fromTemplate(type, inner);
    if (options_.captures && below(6) == 0 && !visible(Type::Number).empty()) return capture(type, inner);
    switch (below(14)) {
      case 0:
      case 1:
      case 2: return binding(type, inner);
      case 3: return spell_.conditional({make(Type::Boolean, inner), make(type, inner), make(type, inner)});
      case 4: return below(2) == 0 ? cond(type, inner) : effect(type, inner);
      case 5: return recursion(type, inner);
      case 6: return course() ? courseForm(type, inner) : binding(type, inner);
      default: return introduce(type, depth);
    }
  }

  std::string introduce(Type type, int depth) {
    using enum Type;
    switch (type) {
      case Boolean: return boolean(depth);
      case List: return list(depth);
      case Thunk: return procedure({}, Number, depth);
      case Unary:
        if (depth > 0 && below(3) == 0) return spell_.call({make(Maker, depth - 1), make(Number, depth - 1)});
        return procedure({Number}, Number, depth);
      case Binary: return !spell_.infix && below(4) == 0 ? "+" : procedure({Number, Number}, Number, depth);
      case Maker: return procedure({Number}, Unary, depth);
      case Taker: return procedure({Unary, Number}, Number, depth);
      default: return number(depth);
    }
  }

  std::string procedure(const std::vector<Type>& parameters, Type result, int depth) {
    const Texts names = distinctNames(static_cast<int>(parameters.size()));
    std::vector<Variable> variables;
    for (size_t i = 0; i < names.size(); ++i) variables.push_back({names[i], parameters[i]});
    return spell_.lambda(names, within(variables, result, depth > 0 ? depth - 1 : below(2) * below(2)));
  }

  std::string number(int depth) {
    using enum Type;
    if (depth <= 0) return std::to_string(below(12) - 2);
    const int inner = depth - 1;
    switch (below(10)) {
      case 0:
      case 1: return spell_.call({make(Unary, inner), make(Number, inner)});
      case 2: return spell_.call({make(Binary, inner), make(Number, inner), make(Number, inner)});
      case 3: return spell_.call({make(Taker, inner), make(Unary, inner), make(Number, inner)});
      case 4: return spell_.call({make(Thunk, inner)});
      case 5:
        if (!options_.lists) break;
        // A procedure that passes through a list.
        return spell_.call(
            {spell_.operation({"car", spell_.operation({"list", make(Unary, inner)})}), make(Number, inner)});
      case 6: return spell_.operation({"/", make(Number, inner), std::to_string(1 + below(4))});
      default: break;
    }
    return spell_.operation(
        {oneOf<std::string>({"+", "-", "-", "*"}), make(Number, inner), make(Number, inner)});
  }

  std::string boolean(int depth) {
    using enum Type;
    const int inner = depth - 1;
    const int choice = below(depth <= 0 ? 2 : 5);
    if (choice == 0) return spell_.isZero(make(Number, inner));
    if (choice == 2 && options_.lists) return spell_.operation({"null?", make(List, inner)});
    if (choice > 2 && !spell_.infix) {
      return spell_.call({choice == 3 ? "and" : "or", make(Boolean, inner), make(Boolean, inner)});
    }
    return spell_.operation({spell_.infix ? "less?" : "<", make(Number, inner), make(Number, inner)});
  }

  std::string list(int depth) {
    using enum Type;
    if (depth <= 0) return spell_.infix ? "emptylist" : oneOf<std::string>({"'()", "'(1 2 3)"});
    if (below(2) == 0) return spell_.operation({"list", make(Number, depth - 1), make(Number, depth - 1)});
    const std::string pair = spell_.operation({"cons", make(Number, depth - 1), make(List, depth - 1)});
    return below(4) == 0 ? spell_.operation({"cdr", pair}) : pair;
  }

  std::string binding(Type type, int depth) {
    const Texts names = distinctNames(1 + below(2));
    const int style = below(6);
    const bool sequential = style == 0 && (spell_.infix || course());
    const size_t outer = scope_.size();
    std::vector<Variable> variables;
    Texts values;
    for (const std::string& name : names) {
      variables.push_back({name, anyType()});
      values.push_back(make(variables.back().type, depth - below(2)));
      if (sequential) scope_.push_back(variables.back());
    }
    scope_.resize(outer);
    const std::string body = within(variables, type, depth);
    if (style == 1) {
      values.insert(values.begin(), spell_.lambda(names, body));
      return spell_.call(values);
    }
    if (style == 2 && spell_.infix && options_.lists) return spell_.unpack(names, values, body);
    return spell_.let(sequential ? "let*" : "let", names, values, body);
  }

  // let p = proc () -(n, …) in let n = … in let r = (p) in …
  std::string capture(Type type, int depth) {
    const std::string name = oneOf(visible(Type::Number));
    Texts others = distinctNames(3);
    std::erase(others, name);
    const std::string mention = spell_.lambda({}, spell_.operation({"-", name, make(Type::Number, 0)}));
    const std::vector<Variable> bound = {
        {others[0], Type::Thunk}, {name, anyType()}, {others[1], Type::Number}};
    const std::string value = within({bound[0]}, bound[1].type, depth);
    const std::string body =
        spell_.let("let", {others[1]}, {spell_.call({others[0]})}, within(bound, type, depth));
    const std::string inner = below(2) == 0 ? spell_.let("let", {name}, {value}, body)
                                            : spell_.call({spell_.lambda({name}, body), value});
    return spell_.let("let", {others[0]}, {mention}, inner);
  }

  std::string cond(Type type, int depth) {
    Texts parts = {make(Type::Boolean, depth), make(type, depth), make(Type::Boolean, depth - 1),
                   make(type, depth - 1)};
    if (!options_.faults || below(6) > 0) {
      parts.push_back(spell_.infix ? "zero?(0)" : "else");
      parts.push_back(make(type, depth - 1));
    }
    return spell_.cond(parts);
  }

  // One or two procedures that count down through each other; the body calls the first.
  std::string recursion(Type type, int depth) {
    Texts names = distinctNames(3 + below(2));
    const Texts own(names.begin() + 2, names.end());
    const std::string& counter = names[0];
    const std::string& result = names[1];
    const size_t outer = scope_.size();
    for (const std::string& name : own) scope_.push_back({name, Type::Reserved});
    Texts bodies;
    for (size_t i = 0; i < own.size(); ++i) {
      const std::string again =
          spell_.call({own[(i + 1) % own.size()], spell_.operation({"-", counter, "1"})});
      const Variable counted = {counter, options_.mutation ? Type::Reserved : Type::Number};
      bodies.push_back(spell_.conditional(
          {spell_.isOutside(counter, 1, 3), within({counted}, Type::Number, depth - 1),
           spell_.let("let", {result}, {again},
                      within({counted, {result, Type::Number}}, Type::Number, depth - 1))}));
    }
    for (size_t i = outer; i < scope_.size() && !options_.mutation; ++i) scope_[i].type = Type::Unary;
    const std::string first = spell_.call({own[0], std::to_string(below(4))});
    const std::string body =
        spell_.let("let", {result}, {first}, within({{result, Type::Number}}, type, depth));
    scope_.resize(outer);
    return course() && below(2) == 0 ? spell_.definitions(own, counter, bodies, body)
                                     : spell_.letrec(own, counter, bodies, body);
  }

  std::string effect(Type type, int depth) {
    const Texts numbers = visible(Type::Number);
    std::string action;
    if (options_.mutation && !numbers.empty()) {
      action = spell_.assign({oneOf(numbers), make(Type::Number, depth)});
    } else if (options_.output && (spell_.infix || course())) {
      action = spell_.operation({spell_.infix ? "print" : "display", make(Type::Number, depth)});
    } else {
      action = make(Type::Number, depth);
    }
    const std::string body = within({}, type, depth);
    return spell_.infix ? spell_.let("let", {"unused"}, {action}, body)
                        : spell_.call({spell_.lambda({}, action + " " + body)});
  }

  std::string courseForm(Type type, int depth) {
    using enum Type;
    const Texts names = distinctNames(3);
    const std::vector<Variable> loop = {{names[0], Reserved}, {names[1], type}};
    const std::string next = spell_.call({"-", names[0], "1"});
    switch (below(5)) {
      case 0:
        return spell_.call({"case", make(Number, depth), spell_.call({"(0 1 2)", make(type, depth)}),
                            spell_.call({"else", make(type, depth)})});
      case 1:
        return spell_.call(
            {"do",
             spell_.call({spell_.call({names[0], "2", next}),
                          spell_.call({names[1], make(type, depth), within(loop, type, depth)})}),
             spell_.call({spell_.isZero(names[0]), names[1]})});
      case 2: {
        const std::string start = make(type, depth);
        const std::string again =
            spell_.call({names[2], next, within({loop[0], loop[1], {names[2], Reserved}}, type, depth)});
        return spell_.let("let " + names[2], {names[0], names[1]}, {"2", start},
                          spell_.conditional({spell_.isZero(names[0]), names[1], again}));
      }
      default: break;
    }
    if (type == List) return spell_.call({"map", make(Unary, depth), make(List, depth)});
    if (type == Number && options_.lists) {
      return spell_.call({"apply", "+", spell_.call({"map", make(Unary, depth), make(List, depth)})});
    }
    return binding(type, depth);
  }

  static Type typeSpelled(char letter, Type wanted) {
    const size_t index = std::string_view("NBLKU").find(letter);
    return letter == 'T' ? wanted : letter == 'R' ? Type::Reserved : static_cast<Type>(index);
  }

  std::string fromTemplate(Type type, int depth) {
    std::vector<std::string_view> fitting;
    for (const SchemeTemplate& form : kSchemeTemplates) {
      if (typeSpelled(form.type, type) == type && (options_.mutation || !form.hasState))
        fitting.push_back(form.text);
    }
    const std::string_view form = oneOf(fitting);
    const Texts names = distinctNames(3);
    std::string text;
    for (size_t at = 0; at < form.size(); ++at) {
      if (form[at] == '$') {
        text += names[form[++at] - 'a'];
      } else if (form[at] == '{') {
        const char hole = form[at + 1];
        std::vector<Variable> bound;
        for (at += 2; form[at] == ' '; at += 4)
          bound.push_back({names[form[at + 1] - 'a'], typeSpelled(form[at + 3], type)});
        text += hole == 'n' ? within(bound, Type::Number, 0) : within(bound, typeSpelled(hole, type), depth);
      } else {
        text += form[at];
      }
    }
    return text;
  }

  std::string fault() {
    switch (below(5)) {
      case 0: return "nowhere";
      case 1: return spell_.operation({"/", make(Type::Number, 0), "0"});
      case 2: return spell_.call({make(Type::Number, 0), "1"});
      case 3: return spell_.call({make(Type::Unary, 0), "1", "2"});
      default: return spell_.operation({"-", make(Type::Unary, 0), "1"});
    }
  }

  ProgramSpelling spell_;
  GeneratorOptions options_;
  uint64_t state_;
  std::vector<Variable> scope_;
};

// `family` is Scheme or Eopl.
inline GeneratedProgram generateProgram(Family family, uint64_t seed, GeneratorOptions options = {}) {
  return ProgramGenerator(family, seed, options).generate();
}

}  // namespace ribcage
