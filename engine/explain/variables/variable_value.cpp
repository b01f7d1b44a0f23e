#include "explain/variables/variable_value.hpp"

#include "explain/steps/wording.hpp"
#include "syntax/json.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr size_t kVariableBytes = 48;
constexpr int kSearchedWords = 1'000'000;  // of the stack, and links between frames

// One node or binder that a name in the source became. A macro may copy the name into several scopes.
struct Occurrence {
  const std::string* name = nullptr;
  Address address;
  const Scope* around = nullptr;
  bool isBinder = false;
};

const Scope* scopeAround(const Node& start) {
  for (const Node* node = &start; node->parent != nullptr; node = node->parent) {
    const Node& parent = *node->parent;
    if (parent.scope != nullptr && (parent.kind == NodeKind::Letrec || parent.body() == node))
      return parent.scope;
  }
  return nullptr;
}

std::vector<Occurrence> occurrencesAt(const Program& program, const SourcePlace& place) {
  const auto isHere = [&](Span span) {
    if (span.begin >= span.end || span.file >= program.sources.size()) return false;
    const SourceFile& file = program.sources[span.file];
    // A name that a form only implies, such as the loop of a `do`, has the span of that form.
    if (file.name() != place.file || file.text()[span.begin] == '(' || file.text()[span.begin] == '[')
      return false;
    const Position start = file.position(span.begin);
    return start.line == place.position.line && start.column <= place.position.column &&
           place.position.column <= file.position(span.end).column;
  };
  std::vector<Occurrence> found;
  for (const Node& node : program.nodes) {
    const bool names = node.kind == NodeKind::Assign || node.kind == NodeKind::Define;
    if ((!names && node.kind != NodeKind::Variable) || node.hidden || !node.origin.isTyped()) continue;
    // A struct defines each accessor at the name of its field.
    if (node.kind == NodeKind::Define && node.nameSpan.end - node.nameSpan.begin < node.name.size()) continue;
    if (isHere(names ? node.nameSpan : node.span))
      found.push_back({&node.name, node.address, scopeAround(node), node.kind == NodeKind::Define});
  }
  for (const Scope& scope : program.scopes) {
    for (uint32_t i = 0; !scope.hidden && i < scope.binders.size(); ++i) {
      const Binder& binder = scope.binders[i];
      if (!binder.isIntroduced && isHere(binder.span))
        found.push_back({&binder.name, {&scope, 0, i}, &scope, true});
    }
  }
  return found;
}

bool isOwnGlobal(const Program& program, Address address) {
  return address.isGlobal() && program.globals[address.index].defined &&
         !program.globals[address.index].library;
}

bool isOfProcedure(const Scope& scope) {
  return !scope.hidden && scope.owner != nullptr && scope.owner->kind == NodeKind::Lambda;
}

// Finds the binding that an occurrence would see. A frame that is not found is Void.
class BindingSearch {
 public:
  BindingSearch(const Machine& machine, const Occurrence& occurrence)
      : machine_(machine), program_(machine.program()), heap_(machine.heap()), occurrence_(occurrence) {}

  std::optional<VariableValue> find() {
    const Address address = occurrence_.address;
    if (program_.semantics.scope == Scoping::Dynamic && !occurrence_.isBinder && isBoundLocally())
      return amongCallers();
    if (!address.isGlobal()) return lexically();
    if (!isOwnGlobal(program_, address)) return std::nullopt;
    return in(machine_.globalFrame(), address.index);
  }

 private:
  // The occurrence's own procedure is asked first, then each one around it, as far out as the binder.
  VariableValue lexically() {
    const Address address = occurrence_.address;
    if (address.scope == program_.initialScope) return in(machine_.initialFrame(), address.index);
    Value call = kVoid;
    bool isInside = true;  // the binder's scope
    for (const Scope* scope = occurrence_.around; scope != nullptr; scope = scope->parent) {
      if (isOfProcedure(*scope)) {
        if (const Value environment = innermostWith(scope); environment != kVoid) {
          const Value frame = frameIn(environment, address.scope);
          if (frame != kVoid) return in(frame, address.index);
          call = frameIn(environment, scope);
          break;
        }
      }
      isInside = isInside && scope != address.scope;
      if (!isInside && isOfProcedure(*scope)) break;
    }
    const Value environment = call == kVoid ? innermostWith(address.scope) : kVoid;
    return environment == kVoid ? finished(call) : in(frameIn(environment, address.scope), address.index);
  }

  // With no frame in use, there is an answer only if one alone was made, within `call` if that is known.
  VariableValue finished(Value call) {
    Value last = kVoid;
    uint64_t count = 0;
    for (const Value frame : machine_.keptFrames()) {
      if (machine_.scopeOf(frame) != occurrence_.address.scope) continue;
      if (call != kVoid && frameIn(frame, machine_.scopeOf(call)) != call) continue;
      last = frame;
      ++count;
    }
    if (count == 0) return none("no frame in use binds it");
    if (count > 1) return none(phrase("none of its {} frames is in use", withCommas(count)));
    standing_ = "from earlier in the run";
    return in(last, occurrence_.address.index);
  }

  bool isBoundLocally() const {
    if (occurrence_.address.scope != nullptr) return true;
    for (const Scope& scope : program_.scopes) {
      if (!scope.hidden && scope.indexOf(*occurrence_.name)) return true;
    }
    return false;
  }

  // Under dynamic scope a frame's parent is its caller's, and the first of the name wins.
  VariableValue amongCallers() {
    const Scope* own = occurrence_.address.scope;
    Value frame = machine_.initialFrame();
    for (const Scope* scope = occurrence_.around; scope != nullptr; scope = scope->parent) {
      if (const Value environment = innermostWith(scope); environment != kVoid) {
        frame = frameIn(environment, scope);
        break;
      }
      if (scope == own) return finished(kVoid);
      if (isOfProcedure(*scope)) return none("under dynamic scope, that depends on the caller");
    }
    for (; !isGlobalFrame(heap_, frame); frame = parentOf(heap_, frame)) {
      if (--wordsLeft_ < 0) return none("");
      const Scope& scope = *machine_.scopeOf(frame);
      if (scope.hidden && &scope != own) continue;
      if (const auto index = scope.indexOf(*occurrence_.name)) return in(frame, *index);
    }
    for (uint32_t i = 0; i < program_.globals.size(); ++i) {
      if (program_.globals[i].name == *occurrence_.name && isOwnGlobal(program_, {nullptr, 0, i}))
        return in(frame, i);
    }
    return none("no caller binds it");
  }

  Value frameIn(Value frame, const Scope* scope) {
    for (; !isGlobalFrame(heap_, frame) && --wordsLeft_ >= 0; frame = parentOf(heap_, frame)) {
      if (machine_.scopeOf(frame) == scope) return frame;
    }
    return kVoid;
  }

  // The current environment if it has a frame of the scope, or else the innermost waiting one that has.
  Value innermostWith(const Scope* scope) {
    standing_ = "";
    if (frameIn(machine_.environment(), scope) != kVoid) return machine_.environment();
    const std::span<const Value> stack = machine_.stack();
    for (size_t i = stack.size(); i-- > 0 && --wordsLeft_ >= 0;) {
      if (!stack[i].is(Tag::Return) || frameIn(frameOf(stack[i]), scope) == kVoid) continue;
      standing_ = "in a call that is waiting";
      return frameOf(stack[i]);
    }
    return kVoid;
  }

  VariableValue in(Value frame, uint32_t index) const {
    if (frame == kVoid) return none("");
    const bool isGlobal = isGlobalFrame(heap_, frame);
    const Value slot = isGlobal ? machine_.global(index) : slotOf(heap_, frame, index);
    if ((slot.is(Tag::Cell) ? heap_.cdr(slot) : slot) == kUnassigned) return none("it is not defined yet");
    const bool isCurrent = machine_.visibleFrame(frame) == machine_.visibleFrame(machine_.environment());
    return {*occurrence_.name, slot, machine_.frameName(frame),
            isGlobal    ? ""
            : isCurrent ? "the current frame"
                        : standing_};
  }

  VariableValue none(std::string why) const {
    return {*occurrence_.name, kUnassigned, "", wordsLeft_ < 0 ? "its frame is too far down to find" : why};
  }

  const Machine& machine_;
  const Program& program_;
  const Heap& heap_;
  const Occurrence& occurrence_;
  const char* standing_ = "";
  int wordsLeft_ = kSearchedWords;
};

std::optional<VariableValue> underSubstitution(const rewrite::Rewriter& rewriter,
                                               const Occurrence& occurrence) {
  const Address address = occurrence.address;
  if (!isOwnGlobal(rewriter.program(), address)) return std::nullopt;
  const Value value = rewriter.terms().unquote(rewriter.global(address.index));
  if (value.is(Tag::Term)) return std::nullopt;
  return VariableValue{*occurrence.name, value, "", value == kUnassigned ? "it is not defined yet" : ""};
}

}  // namespace

std::optional<VariableValue> variableValue(const PausedRun& run, const SourcePlace& place) {
  constexpr size_t kCopiesTried = 8;
  const std::vector<Occurrence> occurrences = occurrencesAt(run.runtime().program, place);
  std::optional<VariableValue> best;
  for (size_t i = 0; i < std::min(occurrences.size(), kCopiesTried); ++i) {
    std::optional<VariableValue> found = run.machine != nullptr
                                             ? BindingSearch(*run.machine, occurrences[i]).find()
                                             : underSubstitution(*run.rewriter, occurrences[i]);
    if (found && (!best || (best->slot == kUnassigned && found->slot != kUnassigned)))
      best = std::move(found);
  }
  return best;
}

std::string variableValueJson(Session& session, uint64_t step, const SourcePlace& place) {
  if (session.recording() == nullptr) return "null";
  const PausedRun run = pauseAt(session, step);
  const std::optional<VariableValue> variable = variableValue(run, place);
  if (!variable) return "null";
  Json json;
  json.beginObject().field("name", variable->name);
  const std::string name = asCode(excerpt(variable->name));
  if (variable->slot == kUnassigned) {
    json.field("sentence", phrase("{} has no value now: {}.", name, variable->remark));
    return json.endObject().take();
  }
  const Spelling spelling = spell(run.runtime(), variable->slot, kVariableBytes);
  const std::string text =
      run.machine != nullptr ? textOf(*run.machine, variable->slot, kVariableBytes) : spelling.text;
  json.field("text", text).fieldUnlessEmpty("frame", variable->frame);
  if (spelling.isCut || spelling.hidesParts || spelling.hasRecords || text != spelling.text)
    json.field("opens", true);
  json.field("sentence",
             phrase("{} is {}{}{}{}{}.", name, asCode(text), variable->frame.empty() ? "" : " in ",
                    variable->frame, variable->remark.empty() ? "" : ", ", variable->remark));
  return json.endObject().take();
}

}  // namespace ribcage
