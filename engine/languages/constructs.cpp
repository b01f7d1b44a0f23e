#include "languages/constructs.hpp"

#include <algorithm>

#include "core/resolve.hpp"

namespace ribcage {

std::vector<std::string_view> constructsOf(const Program& program) {
  std::vector<std::string_view> found;
  const auto note = [&](std::string_view construct) {
    if (std::find(found.begin(), found.end(), construct) == found.end()) found.push_back(construct);
  };
  walk(program, [&](const Node& node, const Scope*, uint32_t) {
    if (node.hidden) return;
    if (node.kind == NodeKind::Variable) note("variable");
    if (node.kind == NodeKind::Lambda) note("procedure");
    if (node.kind == NodeKind::Assign) note("assignment");
    if (node.kind == NodeKind::Cond && node.form == "cond") note("cond");
    if (node.kind == NodeKind::Letrec) note("letrec");
  });
  return found;
}

}  // namespace ribcage
