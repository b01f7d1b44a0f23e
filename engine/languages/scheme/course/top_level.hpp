#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "syntax/datum.hpp"

namespace ribcage::course {

struct Macro;
struct StructLayout;

// What a top-level name stands for: a macro, else a global, else a built-in, perhaps under another name.
struct Binding {
  std::optional<uint32_t> global;
  std::string builtin;
  const Macro* macro = nullptr;
  const Datum* datatype = nullptr;  // a type may have the same name
};

using Bindings = std::map<std::string, Binding>;

struct StructType {
  std::string path;                      // the type of its records, if that is a symbol
  std::vector<std::string> fields;       // inherited ones first
  const StructLayout* layout = nullptr;  // otherwise
};

// The top level of a module, or of a main file together with the files that it loads.
struct TopLevel {
  std::string name;                  // empty for the main file
  std::string header;                // its language; empty if it names none
  const TopLevel* parent = nullptr;  // around a `module+`

  std::unordered_map<std::string, Binding> bindings;  // by `keyOf`
  // Each name whose macro a later definition changed, and the macro until then, if any.
  std::vector<std::pair<std::string, const Macro*>> replacedMacros;
  std::vector<std::string> defined;
  Bindings exports;
  std::vector<const TopLevel*> required;
  std::vector<std::string> builtinPrefixes;  // from `prefix-in` around a standard library
  std::string unknownLibrary;                // one that it requires, of which we have nothing
  bool passesLibrariesOn = false;            // by `all-from-out`
  bool usesTestEngine = false;
  bool checksErrorsAtOnce = false;  // its `check-error` is that of EOPL's tests, not the test engine's

  // Types are known to every module that requires this one, whether or not it provides their names.
  std::map<std::string, const Datum*> datatypes;  // each one's `define-datatype` or `define-type`
  std::set<std::string> ownDatatypes;
  std::map<std::string, StructType> structs;
};

}  // namespace ribcage::course
