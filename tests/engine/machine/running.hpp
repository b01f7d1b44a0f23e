#pragma once

#include <gtest/gtest.h>

#include "explain/session.hpp"
#include "machine/pending.hpp"
#include "runtime/printer.hpp"
#include "syntax/messages.hpp"

namespace ribcage {

// A finished run.
struct Recorded : Session {
  explicit Recorded(const Request& request, TimelineSettings settings = {}) : Session(request, settings) {
    finish();
  }

  // The last value, or the kind of error.
  std::string answer() const {
    if (error()) return idOf(error()->kind) + (error()->limit.empty() ? "" : " " + error()->limit);
    return recording()->transcript().lastValue().value_or("nothing");
  }
  const Machine& at(uint64_t step) const { return timeline()->seek(step); }
  std::string textOf(const Node& node) const { return oneLine(program().sources, node.span, 200); }
};

inline std::string answerOf(const std::string& language, const std::string& source) {
  return Recorded({language, source}).answer();
}

// All that can be seen of a paused machine, with nothing that depends on where objects lie.
inline std::string fingerprint(const Machine& machine) {
  const auto show = [&](Value value) {
    if (value.is(Tag::Return) || value.is(Tag::Closure) || value.is(Tag::Frame)) {
      return machine.frameName(value) + "@" + std::to_string(value.aux()) + " ";
    }
    return print(machine.runtime(), value, 60) + " ";
  };
  const Event& event = machine.event();
  const Counters& counters = machine.counters();
  const Transcript::Cursor& cursor = machine.runtime().transcript.cursor;
  std::string text;
  for (const uint64_t number : std::initializer_list<uint64_t>{
           machine.steps(), machine.pc(), static_cast<uint64_t>(event.kind),
           event.node != nullptr ? event.node->id : 0, counters.namesCompared, counters.linksFollowed,
           counters.closuresBuilt, counters.framesMade, cursor.outputBytes, cursor.values,
           machine.keptFrames().size(), machine.stack().size()}) {
    text += std::to_string(number) + " ";
  }
  text += show(event.value) + show(machine.environment());
  for (const Value word : machine.stack().last(std::min<size_t>(machine.stack().size(), 12)))
    text += show(word);
  for (uint32_t i = 0; i < machine.program().globals.size(); ++i) text += show(machine.global(i));
  const Scope* scope = machine.scopeOf(machine.environment());
  for (uint32_t i = 0; scope != nullptr && i < scope->binders.size(); ++i) {
    text += show(slotOf(machine.heap(), machine.environment(), i));
  }
  return text;
}

}  // namespace ribcage
