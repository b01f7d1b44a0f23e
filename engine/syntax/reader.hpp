#pragma once

#include <optional>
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
  std::optional<Diagnostic> error;  // with `obeysHeader`. The data are then incomplete
};

struct ReaderOptions {
  // Reads as the header's language does. That may be one whose text only its own reader could read, so an
  // error is not thrown, but left for the caller to weigh against the header.
  bool obeysHeader = false;
  bool foldsCase = false;   // until the text says otherwise
  std::string_view header;  // of the file that this text continues
};

// Reads all of `sources[file]`, or throws a Diagnostic. The marks ' ` , ,@ become lists that start
// with `quote` and its kin, and `#:name` is a symbol.
Reading readData(const Sources& sources, uint32_t file, const Limits& limits, Spellings spellings = {},
                 ReaderOptions options = {});

// For `read`: the text is taken as it is, and what follows the datum is left alone. Nothing if there is none.
std::optional<Datum> readFirstDatum(const std::string& text, const Limits& limits);

// How far the reader gets with the first datum of a text that may yet grow.
struct DatumExtent {
  enum class Kind : uint8_t { Whole, Faulty, Unfinished };

  Kind kind = Kind::Unfinished;
  size_t end = 0;  // of the datum, or where the fault was met
};
DatumExtent extentOfFirstDatum(const std::string& text, const Limits& limits);

// Whether the text's only fault is that it ends inside a list, a string or a comment.
bool endsInsideDatum(const std::string& text, const Limits& limits);

}  // namespace ribcage
