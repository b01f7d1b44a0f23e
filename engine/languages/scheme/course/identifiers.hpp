#pragma once

#include <string>

#include "syntax/datum.hpp"

// Hygiene by renaming, after Clinger and Rees: a name that an expansion introduces is a new identifier, which
// binds only itself, and which otherwise means what its original means where the macro was defined.
namespace ribcage::course {

struct TopLevel;

// A place in the program, as far as names are concerned.
struct Surroundings {
  TopLevel* topLevel = nullptr;
  uint32_t ribs = 0;  // how many lie around it
};

// What `Datum::context` refers to.
struct Context {
  uint32_t original = 0;  // the context that the name had in the template
  Surroundings definition;
};

// Equal for two identifiers exactly when one would bind the other. No symbol holds the byte between the
// parts.
inline std::string keyOf(const std::string& text, uint32_t context) {
  return context == 0 ? text : text + '\xff' + std::to_string(context);
}
inline std::string keyOf(const Datum& name) { return keyOf(name.text, name.context); }

}  // namespace ribcage::course
