#pragma once

#include "explain/session.hpp"
#include "rewrite/rewriting.hpp"

namespace ribcage {

// A run at one step, under either model: just one of the two is set. It is good until the timeline moves.
struct PausedRun {
  const Machine* machine = nullptr;
  const rewrite::Rewriter* rewriter = nullptr;

  const Runtime& runtime() const { return machine != nullptr ? machine->runtime() : rewriter->runtime(); }
};

// The program must have been loaded.
inline PausedRun pauseAt(Session& session, uint64_t step) {
  if (session.timeline() != nullptr) return {.machine = &session.timeline()->seek(step)};
  return {.rewriter = &session.rewriting()->seek(step)};
}

}  // namespace ribcage
