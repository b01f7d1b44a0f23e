#pragma once

#include <string>
#include <string_view>

namespace ribcage {

// Finds the name that a mistyped one most likely meant. Of equally good candidates the first wins.
class Suggester {
 public:
  explicit Suggester(std::string_view typed);

  void consider(std::string_view candidate);
  const std::string& best() const { return best_; }  // empty if none is close

 private:
  std::string typed_;
  std::string lowered_;
  std::string best_;
  size_t bestCost_;
};

}  // namespace ribcage
