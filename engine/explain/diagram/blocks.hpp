#pragma once

#include "core/program.hpp"
#include "explain/diagram/picture.hpp"

namespace ribcage::diagram {

// The program's binding forms, numbered B1, B2… in the order of the text.
class Blocks {
 public:
  Blocks(const Program& program, bool wanted);

  // `text`, followed by the scope's label if labels are wanted.
  std::string labelled(std::string text, const Scope& scope);
  // Says which text each label that has been given out stands for.
  std::optional<Card> legend() const;

 private:
  const Program& program_;
  std::vector<uint64_t> order_;  // for each block: its file, where it begins, and its scope
  std::vector<bool> used_;
};

}  // namespace ribcage::diagram
