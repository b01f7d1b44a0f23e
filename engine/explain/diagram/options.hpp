#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace ribcage {

enum class DiagramFormat : uint8_t { Svg, Tikz, Text };

// What the reader has asked to see. A picture depends on the program, the step and these alone.
struct DiagramOptions {
  enum class Pairs : uint8_t { Auto, Boxes, Text };
  enum class FinishedFrames : uint8_t { Auto, All, None };

  Pairs pairs = Pairs::Auto;
  FinishedFrames finishedFrames = FinishedFrames::Auto;
  bool showAll = false;
  bool controlLinks = false;
  bool blockLabels = false;
  int width = 760;  // where rows of frames and long lists wrap
  std::vector<std::string>
      open;  // the summaries that have been opened; one that is named again opens further

  size_t timesOpened(const std::string& id) const {
    return static_cast<size_t>(std::count(open.begin(), open.end(), id));
  }
};

}  // namespace ribcage
