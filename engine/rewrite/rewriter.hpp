#pragma once

#include <optional>

#include "rewrite/event.hpp"
#include "rewrite/term.hpp"
#include "runtime/primitive.hpp"

namespace ribcage::rewrite {

// One layer of the evaluation context. On the stack, from `base`, are its term and then the values of the
// children evaluated so far; the hole is the next child.
struct alignas(Value) Layer {
  enum class Role : uint8_t {
    Statement,  // the outermost layer
    Form,
    Opaque,  // hidden code is at work above; the student sees this layer's term: a library call, a `case`
    Window,  // hidden code waits for the value of the student's code above
  };

  uint32_t base = 0;
  uint32_t outside = 0;  // the size of the visible term around the hole
  uint32_t calls = 0;    // see Event::calls
  uint32_t site = 0;     // the id of the student's node that led here
  Role role = Role::Form;
  bool quiet = false;     // rewriting here takes no step
  bool pristine = false;  // quiet, and nothing hidden has been rewritten since the Opaque layer

  bool operator==(const Layer&) const = default;
};

// Rewrites a program one redex at a time, leftmost first. The term is held as a context and a focus, so that
// the next redex is found from the last one and a step costs no more than the redex is large.
class Rewriter {
 public:
  enum class Status : uint8_t { Running, Finished, Failed };
  enum class Phase : uint8_t {
    Between,  // two statements
    Focused,  // `focus` fills the hole of the innermost layer
    Ready,    // the innermost layer is a redex
  };
  // The last suffix given to a name, and the last with which it was brought to top level, plus one.
  struct Suffixes {
    uint32_t given = 0;
    uint32_t lifted = 0;

    bool operator==(const Suffixes&) const = default;
  };
  struct State {
    Phase phase = Phase::Between;
    Value focus;
    std::vector<Layer> layers;
    std::vector<Value> stack;
    std::vector<Value> globals;  // the initial environment, then Program::globals
    std::vector<Suffixes> suffixes;
    uint32_t statement = 0;
    uint32_t calls = 0;
    uint32_t evals = 0;
    uint32_t entries = 0;

    bool operator==(const State&) const = default;
  };
  struct Image {
    State state;
    Heap::Image heap;
    Runtime::Registers registers;
    Transcript::Cursor cursor;
    Event event;

    uint64_t bytes() const;
  };

  explicit Rewriter(Program& program);

  // Each does a bounded amount of work, so call it until it has arrived or the status changes.
  // `runToward` also returns after a step that leaves a term with the given glance.
  void runToward(uint64_t step, std::optional<uint32_t> watched = std::nullopt);
  void approachRedex();
  bool atRedex() const { return state_.phase == Phase::Ready && !isQuietRedex(); }

  // Of the program or the entry under way. Running further goes on to the next entry.
  Status status() const { return status_; }
  bool canRun() const { return status_ == Status::Running || state_.entries < program_.entries.size(); }
  bool isWaiting() const { return isWaiting_; }  // it last stopped for lack of input
  uint64_t steps() const { return runtime_.registers.steps; }
  bool hasJustStepped() const { return stepping_; }
  uint64_t quietWork() const { return quietWork_; }  // hidden rewrites since the last step
  const Event& event() const { return event_; }
  const std::optional<Diagnostic>& error() const { return error_; }
  // A hash of the term near the focus.
  uint32_t glance() const;

  const Program& program() const { return program_; }
  const Runtime& runtime() const { return runtime_; }
  const Terms& terms() const { return terms_; }
  const State& state() const { return state_; }
  const Node& site() const;
  // What a variable's name is defined as: a term, or Unassigned.
  Value contentOf(Value variable) const;
  Value global(uint32_t index) const;

  Image save() const;
  void restore(const Image& image);
  uint64_t bytes() const;  // that `save` would take
  // Collects now, after which the heap's layout depends only on what is in it. False if memory is so short
  // that the run is about to fail.
  bool compact();
  // A replay is not held to the limit on memory: the first run has decided where it falls.
  void enforceLimit(bool enforced) { runtime_.heap.enforceLimit(enforced); }
  // Gives up the pending work and all that was shown, so that an entry can start at step 0.
  void branch();
  void collectAtEveryAllocation() { runtime_.heap.collectAtEveryAllocation(); }

 private:
  // rewriter.cpp: running
  template <typename Arrived>
  void run(Arrived arrived);
  void move();
  void collect();
  uint64_t bytesOutsideHeap() const;
  void recover(Diagnostic error, std::optional<Value> raised);
  void callHandler(Value raised);
  void startEntry();
  void startStatement();
  void finishStatement();

  // context.cpp: finding the redex
  void descend();
  void ascend();
  void nextChild();
  uint32_t childrenNeeded(Value form) const;
  bool isDelayed(Value form, uint32_t index) const;
  void becomeReady();
  void push(Layer::Role role, Value term);
  void pop();
  Value plug(Value form, std::span<const Value> evaluated, std::optional<Value> hole);
  Value reassemble() { return plug(topTerm(), operands(), std::nullopt); }
  void sealOpaque();
  bool isValue(Value term) const;
  bool namesProcedure(Value variable) const;
  bool isQuietRedex() const { return top().quiet && top().role != Layer::Role::Opaque; }

  // rules.cpp: rewriting it
  void contract();
  void replaceRedex(Rule rule, Value result);
  void answer();
  void lookup(Value variable);
  void choose(Value conditional);
  void chooseClause(Value cond);
  void connect(Value connective);
  Value afterFirst(Value form);
  void store(Value form);
  bool holds(Value form) const;

  // binding.cpp
  void bind(Rule rule, Value binderTerm);
  void enterLet(Value let);
  void enterLetrec(Value letrec);
  void unpack(Value form);
  bool needsRenaming(Value binderTerm);
  std::optional<uint32_t> findClash(Value binderTerm);
  std::optional<Terms::Captor> findCaptor(Value binderTerm) const;
  void renameOne(Value binderTerm);
  void pinProcedures();
  void makeDefinitions(Value binderTerm);
  Value defineLeadingValues(Value body);
  Suffixes& suffixesOf(uint32_t name);

  // calls.cpp
  void call(Value form);
  void callClosure(Value closure, std::span<const Value> given);
  void callPrimitive(const Primitive& primitive, std::span<const Value> given);
  void callRedefined(const Node& call);
  std::span<const Value> unwrap(std::span<const Value> values);
  NameSet mentionedBy(std::span<const Value> values) const;
  void appendItems(std::vector<Value>& terms, Value list);
  void spread(const Primitive& apply, std::span<const Value> given);
  void evaluate(const Primitive& eval, std::span<const Value> given);
  void exitProgram();
  void expectPlaceFor(Value packed) const;
  Value captureContinuation();
  void resume(Value continuation, std::span<const Value> given);
  Value makeCall(bool hidden, std::span<const Value> parts);

  Layer& top() { return state_.layers.back(); }
  const Layer& top() const { return state_.layers.back(); }
  Value topTerm() const { return state_.stack[top().base]; }
  std::span<const Value> operands() const { return std::span(state_.stack).subspan(top().base + 1); }
  // A value term with a procedure's name replaced by the procedure, and the run-time value that it stands
  // for.
  Value resolved(Value term) const { return Terms::is(term, NodeKind::Variable) ? contentOf(term) : term; }
  Value plain(Value term) const { return terms_.unquote(resolved(term)); }
  uint32_t slotOf(const Node& named) const;
  void adoptGlobals();

  Program& program_;
  Runtime runtime_;
  Terms terms_;
  State state_;
  Event event_;
  Status status_ = Status::Running;
  std::optional<Diagnostic> error_;
  uint64_t quietWork_ = 0;
  bool stepping_ = false;  // the last move was counted as a step
  uint32_t initialSlots_ = 0;
  bool isWaiting_ = false;
  uint32_t evalsLearned_ = 0;     // a replay meets their code again
  std::vector<Value> arguments_;  // kept, so that a step seldom allocates
  std::vector<Value> parts_;
};

}  // namespace ribcage::rewrite
