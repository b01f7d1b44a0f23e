#pragma once

#include "languages/scheme/course/top_level.hpp"

// What is known of the languages and standard libraries that a program may name.
namespace ribcage::course {

// One spelling for all the ways to name it: "eopl" for `(lib "eopl.ss" "eopl")`. Empty for any other path.
std::string libraryName(const Datum& path);
// The same for a name as `import` takes it: "srfi/1" for `(srfi :1 lists)`.
std::string importedLibraryName(const Datum& name);

// Gives the language's usual name. `asTyped` is for the error if it is one that would get a wrong meaning.
std::string checkLanguage(const std::string& language, std::string_view asTyped, Span span);
// Refuses a library that redefines the forms themselves.
void checkLibrary(const std::string& library, Span span);

// Notes what having the library, or the language, means for the top level.
void noteLibrary(TopLevel& topLevel, const std::string& library);
// The names to which it gives another meaning than the usual one. Where we lack that, `builtin` is empty.
Bindings namesOfLibrary(const std::string& library);

// The built-in `%racket:remove` is what some libraries mean by `remove`, and is shown under that name.
inline bool isDialectal(std::string_view builtin) {
  return builtin.starts_with('%') && builtin.find(':') != std::string_view::npos;
}

}  // namespace ribcage::course
