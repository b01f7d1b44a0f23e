#pragma once

#include <string>
#include <vector>

#include "syntax/atoms.hpp"
#include "syntax/datum.hpp"
#include "syntax/limits.hpp"
#include "syntax/pasted.hpp"

namespace ribcage {

struct Reading {
  std::vector<Datum> data;
  std::string header;  // what follows `#lang`, such as "racket/base"; "htdp" for DrRacket's `#reader` header
  Span headerSpan;
};

// Reads all of `sources[file]`, or throws a Diagnostic. The marks ' ` , ,@ become lists that start
// with `quote` and its kin, and `#:name` is a symbol.
Reading readData(const Sources& sources, uint32_t file, const Limits& limits, Spellings spellings = {});

}  // namespace ribcage
