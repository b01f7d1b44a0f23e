#pragma once

#include "languages/load.hpp"
#include "languages/table.hpp"

namespace ribcage {

// Loads the request as the given language, whatever it names, and offers no other family.
Loaded loadAs(const Request& request, const Language& language);

// The language that a `#lang` line or an `(L3 …)` wrapper picks; null if there is neither.
const Language* declaredLanguage(const std::string& source);

// The lowest language of another family in which the source is clearly written; null if there is none.
const Language* recognise(const Request& request, const Language* chosen);

// If the program fares badly because it belongs to another family, makes its error or warnings say so.
void offerOtherFamily(Loaded& loaded, const Request& request, const Language& chosen);

}  // namespace ribcage
