#pragma once

#include <string>
#include <vector>

#include "machine/machine.hpp"

namespace ribcage {

// A call with the values of its arguments, as in `(insert 3 '(1 2) #:by <)`.
struct CallText {
  struct Argument {
    std::string_view keyword;
    std::string text;
    uint32_t index = 0;  // in Event::arguments
  };

  std::string procedure;
  std::vector<Argument> arguments;
  bool hasMore = false;  // arguments than these

  std::string whole() const;
};

// Of the call that made `frame`, as that frame now is. The arguments share about `maxBytes`. `site` may be
// null; if it calls an anonymous procedure by a name, that name is used.
CallText callText(const Machine& machine, Value frame, const Node* site, size_t maxBytes);

// The name that the lambda is bound to where it is written, if any.
std::string_view procedureName(const Node& lambda);

}  // namespace ribcage
