#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ribcage {

// What a procedure takes, where its scope does not tell.
struct Signature {
  struct Count {
    uint32_t least = 0;
    uint32_t most = 0;  // UINT32_MAX for any number
  };
  struct Parameter {
    std::string keyword;  // empty for one that goes by position
    bool isOptional = false;
  };

  std::vector<Count>
      counts;  // of arguments by position: one range, or one for each clause of a `case-lambda`
  // One for each place of the frame before a rest parameter. With none, the procedure sorts out its
  // arguments.
  std::vector<Parameter> parameters;
  bool takesAnyKeyword = false;  // they come last in its rest parameter, each as a label and a value
  bool isWrapper = false;        // made by the library's `%wrapper`, whose frame starts with its name
};

}  // namespace ribcage
