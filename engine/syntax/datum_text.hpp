#pragma once

#include <string>
#include <string_view>

#include "syntax/datum.hpp"

// The pieces from which a datum is written so that it reads back.
namespace ribcage {

// Of anything but a list or a vector.
std::string atomText(const Datum& atom);

// What stands before the second item of `'x`, `,x` and their kin; empty for any other datum.
std::string_view quotationMarkOf(const Datum& datum);

inline const char* openerOf(const Datum& datum) {
  if (datum.kind == Datum::Kind::Vector && !datum.text.empty()) return datum.text.c_str();
  return datum.kind == Datum::Kind::Vector ? "#(" : datum.brackets == Datum::Brackets::Square ? "[" : "(";
}
inline const char* closerOf(const Datum& datum) { return *openerOf(datum) == '[' ? "]" : ")"; }

inline constexpr std::pair<std::string_view, const char*> kQuotationMarks[] = {
    {"'", "quote"},   {"`", "quasiquote"},   {",@", "unquote-splicing"},   {",", "unquote"},
    {"#'", "syntax"}, {"#`", "quasisyntax"}, {"#,@", "unsyntax-splicing"}, {"#,", "unsyntax"},
    {"#rx", "#rx"},   {"#px", "#px"}};

}  // namespace ribcage
