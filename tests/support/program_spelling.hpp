#pragma once

#include <string>
#include <vector>

namespace ribcage {

using Texts = std::vector<std::string>;

// How the Scheme and EOPL families write each construct of a generated program.
struct ProgramSpelling {
  bool infix = false;

  static std::string join(const Texts& parts, const char* separator, size_t first = 0) {
    std::string text;
    for (size_t i = first; i < parts.size(); ++i) text += (i > first ? separator : "") + parts[i];
    return text;
  }

  static std::string call(const Texts& parts) { return "(" + join(parts, " ") + ")"; }

  std::string operation(const Texts& parts) const {
    return infix ? parts[0] + "(" + join(parts, ", ", 1) + ")" : call(parts);
  }

  std::string isZero(const std::string& number) const {
    return infix ? operation({"zero?", number}) : call({"=", number, "0"});
  }

  std::string isOutside(const std::string& name, int low, int high) const {
    const std::string under = operation({infix ? "less?" : "<", name, std::to_string(low)});
    const std::string over = operation({infix ? "greater?" : ">", name, std::to_string(high)});
    return infix ? conditional({under, "zero?(0)", over}) : call({"or", under, over});
  }

  std::string conditional(const Texts& parts) const {
    return infix ? "if " + parts[0] + " then " + parts[1] + " else " + parts[2]
                 : "(if " + join(parts, " ") + ")";
  }

  std::string cond(const Texts& parts) const {
    Texts clauses;
    for (size_t i = 0; i < parts.size(); i += 2) {
      clauses.push_back(infix ? parts[i] + " ==> " + parts[i + 1] : call({parts[i], parts[i + 1]}));
    }
    return infix ? "cond " + join(clauses, " ") + " end" : "(cond " + join(clauses, " ") + ")";
  }

  std::string lambda(const Texts& names, const std::string& body) const {
    return infix ? "proc (" + join(names, ", ") + ") " + body : call({"lambda", call(names), body});
  }

  std::string let(const std::string& keyword, const Texts& names, const Texts& values,
                  const std::string& body) const {
    Texts bindings;
    for (size_t i = 0; i < names.size(); ++i) {
      bindings.push_back(infix ? names[i] + " = " + values[i] : call({names[i], values[i]}));
    }
    return infix ? keyword + " " + join(bindings, " ") + "\nin " + body
                 : "(" + keyword + " " + call(bindings) + "\n" + body + ")";
  }

  static std::string unpack(const Texts& names, const Texts& values, const std::string& body) {
    return "unpack " + join(names, " ") + " = list(" + join(values, ", ") + ")\nin " + body;
  }

  std::string letrec(Texts names, const std::string& parameter, Texts bodies, const std::string& body) const {
    for (size_t i = 0; i < names.size(); ++i) {
      if (infix) {
        names[i] += "(" + parameter + ")";
      } else {
        bodies[i] = lambda({parameter}, bodies[i]);
      }
    }
    return let("letrec", names, bodies, body);
  }

  static std::string definitions(const Texts& names, const std::string& parameter, const Texts& bodies,
                                 const std::string& body) {
    std::string text = "(let ()\n";
    for (size_t i = 0; i < names.size(); ++i)
      text += call({"define", call({names[i], parameter}), bodies[i]}) + "\n";
    return text + body + ")";
  }

  std::string assign(const Texts& parts) const {
    return infix ? "set " + parts[0] + " = " + parts[1] : call({"set!", parts[0], parts[1]});
  }
};

}  // namespace ribcage
