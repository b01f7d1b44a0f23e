#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "syntax/datum.hpp"

namespace ribcage::course {

// What a top-level name stands for: a global, or a built-in that was imported under another name.
struct Binding {
  uint32_t global = 0;
  std::string builtin;
  const Datum* datatype = nullptr;  // a type may have the same name
};

using Bindings = std::map<std::string, Binding>;

struct StructType {
  std::string path;                 // the type of its records: its ancestors' names, then its own
  std::vector<std::string> fields;  // inherited ones first
};

// The top level of a module, or of a main file together with the files that it loads.
struct TopLevel {
  std::string name;                  // empty for the main file
  std::string header;                // its language; empty if it names none
  const TopLevel* parent = nullptr;  // around a `module+`

  std::unordered_map<std::string, Binding> bindings;
  std::vector<std::string> defined;
  Bindings exports;
  std::vector<const TopLevel*> required;
  std::vector<std::string> builtinPrefixes;  // from `prefix-in` around a standard library
  std::string unknownLibrary;                // one that it requires, of which we have nothing
  bool usesTestEngine = false;

  // Types are known to every module that requires this one, whether or not it provides their names.
  std::map<std::string, const Datum*> datatypes;  // each one's `define-datatype`
  std::set<std::string> ownDatatypes;
  std::map<std::string, StructType> structs;
};

}  // namespace ribcage::course
