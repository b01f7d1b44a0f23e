#include "core/program.hpp"

#include <utility>

namespace ribcage {

bool Program::showEntries(uint32_t count) {
  bool changesNodes = false;
  while (entriesShown != count) {
    const bool shows = entriesShown < count;
    Entry& entry = entries[shows ? entriesShown++ : --entriesShown];
    if (shows) {
      statements.insert(statements.end(), entry.statements.begin(), entry.statements.end());
    } else {
      entry.statements.assign(statements.begin() + entry.firstStatement, statements.end());
      statements.resize(entry.firstStatement);
    }
    for (auto& [index, other] : entry.globals) std::swap(globals[index], other);
    for (auto& [node, other] : entry.redirections) {
      std::swap(node->address.index, other);
      node->isRedefined = shows && node->kind == NodeKind::Primitive;
      changesNodes = true;
    }
    std::swap(argumentMatcher, entry.argumentMatcher);
    std::swap(hasPlaceBoundText, entry.hasPlaceBoundText);
  }
  return changesNodes;
}

}  // namespace ribcage
