#include "explain/stack/backtrace.hpp"

#include "explain/stack/activation.hpp"
#include "explain/stack/call_text.hpp"
#include "syntax/json.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

// The stack has forgotten tail calls, and what the arguments were before any assignment. A replay finds
// them, but without checkpoints it starts from step 0. The bounds ignore checkpoints, so that every way of
// running a program gives one result.
constexpr uint64_t kLongestRunReplayed = 20'000'000;
constexpr uint64_t kMostWorkReplayed = 40'000'000;
constexpr uint64_t kStepsTraced = 500'000;

constexpr size_t kBacktraceBytes = 100;

struct TracedCall {
  Activation activation;
  const Node* lambda = nullptr;
  const Node* site = nullptr;
  uint64_t step = 0;     // 0 for a call that was read off the stack
  Value frame;           // of such a call
  uint64_t omitted = 0;  // calls between this one and the next outward
};

// The calls made after step `from` that are under way at `to`, or whose tail calls are. Outermost first.
std::vector<TracedCall> traceCalls(Timeline& timeline, uint64_t from, uint64_t to) {
  std::vector<TracedCall> open;
  for (uint64_t step = from + 1; step <= to; ++step) {
    const Machine& machine = timeline.seek(step);
    while (!open.empty() && open.back().activation.isOver(machine)) open.pop_back();
    if (machine.event().kind != StepKind::Call) continue;
    open.push_back({Activation(machine, machine.stack().size()),
                    machine.scopeOf(machine.event().frame)->owner, machine.userNode(), step, kVoid});
  }
  return open;
}

// Of a run of one procedure it keeps the innermost few and the outermost, and likewise of the whole.
void addOutward(std::vector<TracedCall>& calls, const TracedCall& call) {
  constexpr size_t kLongestRun = 4;
  constexpr size_t kMostCalls = 12;
  constexpr size_t kOutermostCalls = 3;
  size_t run = 0;
  while (run < calls.size() && calls[calls.size() - 1 - run].lambda == call.lambda) ++run;
  if (run >= kLongestRun || calls.size() == kMostCalls) {
    const auto dropped = calls.end() - (run >= kLongestRun ? 1 : kOutermostCalls);
    (dropped - 1)->omitted += 1 + dropped->omitted;
    calls.erase(dropped);
  }
  calls.push_back(call);
}

}  // namespace

std::string backtraceJson(Timeline& timeline, uint64_t first) {
  const Machine& machine = timeline.machine();
  if (machine.counters().framesMade == 0) return {};
  const uint64_t last = machine.steps();
  const bool replays = last <= kLongestRunReplayed && machine.heap().work() <= kMostWorkReplayed &&
                       !(machine.error() && machine.error()->limit == "memory");
  const uint64_t from = replays ? last - std::min(last - first, kStepsTraced) : last;
  const std::vector<TracedCall> traced = traceCalls(timeline, from, last);

  std::vector<TracedCall> calls;
  for (size_t i = traced.size(); i-- > 0;) addOutward(calls, traced[i]);
  LiveCalls live(machine);
  while (const std::optional<LiveCall> call = from > first ? live.next() : std::nullopt) {
    if (!traced.empty() && call->height >= traced[0].activation.height()) continue;
    addOutward(calls, {Activation(machine, call->height), machine.scopeOf(call->frame)->owner, call->site, 0,
                       call->frame});
  }

  // Outermost first: those on the stack before the machine moves, and then the rest in one replay.
  std::string items;
  for (size_t i = calls.size(); i-- > 0;) {
    const TracedCall& call = calls[i];
    const bool isTraced = call.step != 0;
    const Value frame = isTraced ? timeline.seek(call.step).event().frame : call.frame;
    Json json;
    json.beginObject().field(
        "text", callText(machine, frame, isTraced ? call.site : nullptr, kBacktraceBytes).whole());
    json.key("range").range(machine.program().sources, call.site->span);
    json.field(isTraced ? "step" : "frame", isTraced ? call.step : frameNumber(machine.heap(), frame));
    if (call.omitted > 0) json.field("omitted", call.omitted).field("atLeast", from > first);
    items = phrase(items.empty() ? "{}{}" : "{},{}", json.endObject().take(), items);
  }
  return items.empty() ? items : phrase("[{}]", items);
}

std::string diagnosticJson(const Sources& sources, const Diagnostic& error, std::string_view backtrace) {
  std::string json = Json().diagnostic(sources, error).take();
  if (!backtrace.empty()) json.insert(json.size() - 1, phrase(R"(,"calls":{})", backtrace));
  return json;
}

}  // namespace ribcage
