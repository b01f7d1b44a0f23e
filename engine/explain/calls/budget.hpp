#pragma once

#include "explain/calls/levels.hpp"

namespace ribcage::calls {

// The ids of the rows to open so that about `budget` are shown: breadth first, and the root `focus` before
// the others. It heeds neither the reader's choices nor where in a form the step is, so that those change
// nothing else in the tree.
std::set<std::string> openedWithin(uint32_t budget, const std::vector<Row>& roots, size_t focus,
                                   Levels& tree);

}  // namespace ribcage::calls
