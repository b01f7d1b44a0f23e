// Chooses the longest shortcut that starts at each instruction.

#include "machine/shortcuts.hpp"

#include <optional>

#include "runtime/frame.hpp"

namespace ribcage {
namespace {

Way operator+(Way first, int distance) { return static_cast<Way>(static_cast<int>(first) + distance); }

uint32_t lowHalf(Tag tag, uint32_t aux) { return static_cast<uint32_t>(Value::tagged(tag, 0, aux).bits); }

std::optional<Way> binaryWay(Inline operation, From left, From right) {
  int variant = 3 + static_cast<int>(right);
  if (left == From::Frame) variant = static_cast<int>(right);
  if (left == From::Static) variant = 2;
  if (left == From::Static && right == From::Static) return std::nullopt;
  switch (operation) {
#define X(name) \
  case Inline::name: return Way::name##FrameFrame + variant;
    RIBCAGE_BINARY_INLINES(X)
#undef X
    default: return std::nullopt;
  }
}

std::optional<Way> unaryWay(Inline operation, From from) {
  if (from == From::Static) return std::nullopt;
  switch (operation) {
#define X(name) \
  case Inline::name: return from == From::Frame ? Way::name##Frame : Way::name##Stack;
    RIBCAGE_UNARY_INLINES(X)
#undef X
    default: return std::nullopt;
  }
}

bool givesTruth(Inline operation) {
  return (operation >= Inline::Less && operation <= Inline::Equal) ||
         (operation >= Inline::IsZero && operation <= Inline::Not);
}

class Chooser {
 public:
  Chooser(const Code& code, Value* statics, const Shortcut* all, uint32_t at)
      : code_(code), statics_(statics), all_(all), at_(at) {}

  Shortcut choose() {
    made_.returnWord = lowHalf(Tag::Return, at_ + 1);
    if (at_ > 0) {
      const Instruction& before = code_.instructions[at_ - 1];
      made_.followsUsersCall = (before.op == Op::Call || before.op == Op::TailCall) && !before.node->hidden;
    }
    if (!inlinedPrimitive(2) && !inlinedPrimitive(1) && !inlinedPrimitive(0) && !fetch()) single();
    if (made_.next == nullptr && made_.way != Way::None) made_.next = target(at_);
    return made_;
  }

 private:
  const Instruction& peek(uint32_t ahead = 0) const {
    return code_.instructions[std::min<size_t>(at_ + ahead, code_.instructions.size() - 1)];
  }

  const Instruction& take() {
    const Instruction& instruction = code_.instructions[at_++];
    made_.cost += (instruction.isStep ? meter::kStep : 0) +
                  (int64_t{instruction.linksFollowed} << meter::kLinksShift) + instruction.namesCompared;
    return instruction;
  }

  const Shortcut* target(uint32_t pc) const {
    while (pc < code_.instructions.size() && code_.instructions[pc].op == Op::Jump)
      pc = code_.instructions[pc].a;
    return all_ + pc;
  }

  static bool isCheap(const Instruction& access) {
    return std::max(access.namesCompared, access.linksFollowed) <= meter::kMostNamesPerStep;
  }

  // Where the instruction takes its value from, if that is all it does.
  static std::optional<From> sourceOf(const Instruction& instruction) {
    if (instruction.op == Op::Constant) return From::Static;
    if (instruction.op != Op::Lookup || !isCheap(instruction)) return std::nullopt;
    return instruction.node->address.isGlobal() ? From::Static : From::Frame;
  }

  static Operand slot(uint32_t depth, uint32_t index) {
    return {.inFrame = {depth, static_cast<uint32_t>((kFrameSlots + index) * sizeof(Value))}};
  }

  Operand operandOf(const Instruction& instruction) const {
    if (instruction.op == Op::Constant) return {.inStatics = statics_ + instruction.a};
    const Address& address = instruction.node->address;
    if (address.isGlobal()) return {.inStatics = statics_ + code_.staticOfGlobal[address.index]};
    return slot(address.depth, address.index);
  }

  static Inline inlineOf(const Instruction& instruction) {
    if (instruction.op != Op::ApplyPrimitive) return Inline::None;
    const Primitive& primitive = *instruction.node->primitive;
    return instruction.a >= primitive.least && instruction.a <= primitive.most ? primitive.inlined
                                                                               : Inline::None;
  }

  // A primitive whose last `fetched` operands are variables or constants.
  bool inlinedPrimitive(uint32_t fetched) {
    const Instruction& application = peek(fetched);
    const Inline operation = inlineOf(application);
    const uint32_t count = application.a;
    if (operation == Inline::None || count < fetched || count == 0 || count > 2) return false;
    From from[2] = {From::Stack, From::Stack};
    for (uint32_t i = 0; i < fetched; ++i) {
      const std::optional<From> source = sourceOf(peek(i));
      if (!source) return false;
      from[count - fetched + i] = *source;
    }
    const std::optional<Way> way =
        count == 1 ? unaryWay(operation, from[0]) : binaryWay(operation, from[0], from[1]);
    if (!way) return false;
    made_.way = *way;
    for (uint32_t i = count - fetched; i < count; ++i)
      (i == 0 ? made_.first : made_.second) = operandOf(take());
    take();
    if (givesTruth(operation)) {
      for (; inlineOf(peek()) == Inline::Not; take()) made_.flags ^= Shortcut::kNegate;
      branch();
    }
    return true;
  }

  static bool branches(const Instruction& instruction) {
    return instruction.op == Op::Test || instruction.op == Op::And || instruction.op == Op::Or;
  }

  void branch() {
    if (!branches(peek())) {
      made_.flags |= Shortcut::kKeepTrue | Shortcut::kKeepFalse;
      made_.next = made_.otherwise = target(at_);
      return;
    }
    const Instruction& instruction = take();
    made_.next = target(at_);
    made_.otherwise = target(instruction.a);
    if (instruction.op == Op::And) made_.flags |= Shortcut::kKeepFalse;
    if (instruction.op == Op::Or) {
      made_.flags |= Shortcut::kKeepTrue;
      std::swap(made_.next, made_.otherwise);
    }
    if (code_.testsMustBeBooleans) made_.flags |= Shortcut::kOnlyBooleans;
  }

  // Whether a better shortcut starts this far ahead, so that the value there should not be taken now.
  bool feedsPrimitive(uint32_t ahead) const {
    const auto inlines = [this](uint32_t at, uint32_t least) {
      return inlineOf(peek(at)) != Inline::None && peek(at).a >= least && peek(at).a <= 2;
    };
    return inlines(ahead + 1, 1) || (sourceOf(peek(ahead + 1)) && inlines(ahead + 2, 2)) ||
           branches(peek(ahead + 1));
  }

  bool fetch() {
    const std::optional<From> source = sourceOf(peek());
    if (!source) return false;
    const bool inFrame = source == From::Frame;
    made_.first = operandOf(take());
    const std::optional<From> following = sourceOf(peek());
    if (peek().op == Op::Return && peek().isStep) {
      take();
      made_.way = inFrame ? Way::ReturnFrame : Way::ReturnStatic;
    } else if (inFrame && branches(peek())) {
      made_.way = Way::TestFrame;
      branch();
    } else if (following && (inFrame || following == From::Frame) && !feedsPrimitive(0)) {
      made_.second = operandOf(take());
      made_.way = following == From::Static ? Way::PushFrameStatic
                  : inFrame                 ? Way::PushFrameFrame
                                            : Way::PushStaticFrame;
    } else {
      made_.way = inFrame ? Way::PushFrame : Way::PushStatic;
    }
    return true;
  }

  void single() {
    const Instruction& instruction = peek();
    if (branches(instruction)) {
      made_.way = Way::TestStack;
      return branch();
    }
    made_.number = instruction.a;
    made_.way = wayOf(instruction);
    if (made_.way != Way::None) take();
  }

  Way wayOf(const Instruction& instruction) {
    const int byCount = instruction.a >= 1 && instruction.a <= 3 ? static_cast<int>(instruction.a) - 1 : 3;
    switch (instruction.op) {
      case Op::Call: return Way::Call1 + byCount;
      case Op::TailCall:
        made_.flags = instruction.node->hidden ? 0 : Shortcut::kByUser;
        return Way::TailCall1 + byCount;
      case Op::Return: return instruction.isStep ? Way::Return : Way::ReturnFromLibrary;
      case Op::MakeClosure: return Way::MakeClosure;
      case Op::EnterLet: return Way::EnterLet;
      case Op::EnterLetrec: return letrec(instruction);
      case Op::LeaveScope: return Way::LeaveScope;
      case Op::Initialise: made_.first = slot(0, instruction.a); return Way::InitialiseFrame;
      case Op::Define:
      case Op::Assign: return assignment(instruction);
      case Op::ApplyPrimitive: return manyOperands(instruction);
      case Op::Pop: return Way::Pop;
      case Op::Jump: made_.next = target(at_); return Way::Jump;
      default: return Way::None;
    }
  }

  // Only the commonest: a single procedure, as in a named let.
  Way letrec(const Instruction& instruction) {
    const Node& node = *instruction.node;
    if (instruction.b == 0 || node.scope->parameters != 1) return Way::None;
    made_.first = {.scope = node.children[0]->scope->id};
    return Way::EnterLetrec;
  }

  Way assignment(const Instruction& instruction) {
    const bool isGlobal = instruction.node->address.isGlobal();
    if (!isCheap(instruction) || (isGlobal && instruction.op == Op::Define)) return Way::None;
    made_.first = operandOf(instruction);
    made_.second = {.inStatics = statics_ + instruction.a};
    // In a sequence the result is dropped at once.
    const bool dropped = peek(1).op == Op::Pop && peek(1).node->kind == NodeKind::Sequence;
    if (dropped) made_.next = target(at_ + 2);
    made_.flags = dropped ? 0 : Shortcut::kKeepResult;
    if (instruction.op == Op::Define) return dropped ? Way::InitialiseFrame : Way::None;
    return isGlobal ? Way::AssignStatic : Way::AssignFrame;
  }

  static Way manyOperands(const Instruction& instruction) {
    switch (inlineOf(instruction)) {
      case Inline::List: return Way::List;
      case Inline::Add: return Way::Sum;
      case Inline::SetCar: return Way::SetCar;
      case Inline::SetCdr: return Way::SetCdr;
      case Inline::VectorSet: return Way::VectorSet;
      default: return Way::None;
    }
  }

  const Code& code_;
  Value* statics_;
  const Shortcut* all_;
  uint32_t at_;
  Shortcut made_;
};

}  // namespace

bool Shortcuts::serve(const Semantics& semantics) {
  return semantics.scope == Scoping::Lexical && semantics.passing == Passing::Value &&
         semantics.letrec == Recursion::Circular && !semantics.bindsLocations;
}

Shortcuts::Shortcuts(const Code& code, std::vector<Value>& statics) : code_(code), statics_(statics) {
  update();
}

void Shortcuts::update() {
  const Shortcut* seenAt = shortcuts_.data();
  size_t first = shortcuts_.size();
  size_t firstScope = shapes_.size();
  shortcuts_.resize(code_.instructions.size());
  if (seenAt != shortcuts_.data() || staticsSeenAt_ != statics_.data()) first = firstScope = 0;
  staticsSeenAt_ = statics_.data();
  for (auto at = static_cast<uint32_t>(first); at < shortcuts_.size(); ++at) {
    shortcuts_[at] = Chooser(code_, statics_.data(), shortcuts_.data(), at).choose();
  }
  shapeFrames(firstScope);
}

void Shortcuts::allowNumberedFrames(bool allowed) {
  if (allowed == numberedFramesAllowed_) return;
  numberedFramesAllowed_ = allowed;
  shapeFrames(0);
}

void Shortcuts::shapeFrames(size_t firstScope) {
  shapes_.resize(code_.scopes.size());
  for (auto id = static_cast<uint32_t>(firstScope); id < shapes_.size(); ++id) {
    const ScopeCode& scope = code_.scopes[id];
    shapes_[id] = {scope.visible * meter::kStep,
                   shortcuts_.data() + scope.entry,
                   scope.visible == 0 || numberedFramesAllowed_ ? scope.arity : kAnyNumber,
                   static_cast<uint32_t>(scope.frameWords * sizeof(Value)),
                   scope.visible,
                   lowHalf(Tag::FrameHeader, scope.frameWords),
                   lowHalf(Tag::Frame, id)};
  }
}

}  // namespace ribcage
