// The machine's inner loop: it takes shortcuts (see shortcuts.hpp) until one does not apply.

#include "machine/inline_primitives.hpp"
#include "machine/machine.hpp"
#include "machine/shortcuts.hpp"

namespace ribcage {
namespace {

// The machine's state, held in locals. Each method takes one shortcut, or returns false having changed
// nothing.
struct Runner {
  const Shortcut* pc;
  Value* top;  // one past the top of the stack
  Value* frame;
  int64_t meter;
  inlined::Arena arena;
  const Value* stackEnd;
  const Shortcut* all;
  const FrameShape* shapes;
  uint32_t frames;
  uint32_t closures;

  RIBCAGE_INLINE bool proceed() {
    pc = pc->next;
    return true;
  }

  RIBCAGE_INLINE Value withFrame(uint32_t lowHalf) const {
    return {uint64_t{arena.offsetOf(frame)} << 32 | lowHalf};
  }

  template <From from>
  RIBCAGE_INLINE Value& operand(const Operand& where, int onStack) const {
    if constexpr (from == From::Stack) return top[-onStack];
    if constexpr (from == From::Static) return *where.inStatics;
    Value* holder = frame;
    RIBCAGE_SHORT_LOOP
    for (uint32_t depth = where.inFrame.depth; depth > 0; --depth) holder = arena.at(holder[kFrameParent]);
    return *reinterpret_cast<Value*>(reinterpret_cast<char*>(holder) + where.inFrame.offset);
  }

  template <From from>
  RIBCAGE_INLINE bool push() {
    const Value value = operand<from>(pc->first, 0);
    if (value.is(Tag::Unassigned)) return false;
    *top++ = value;
    return proceed();
  }

  template <From left, From right>
  RIBCAGE_INLINE bool pushTwo() {
    const Value a = operand<left>(pc->first, 0);
    const Value b = operand<right>(pc->second, 0);
    if (a.is(Tag::Unassigned) || b.is(Tag::Unassigned)) return false;
    top[0] = a;
    top[1] = b;
    top += 2;
    return proceed();
  }

  RIBCAGE_INLINE bool replace(int popped, Value result) {
    top[-popped] = result;
    top += 1 - popped;
    return proceed();
  }

  RIBCAGE_INLINE bool branch(bool truth, Value whenTrue) {
    if (truth) {
      if ((pc->flags & Shortcut::kKeepTrue) != 0) *top++ = whenTrue;
      return proceed();
    }
    if ((pc->flags & Shortcut::kKeepFalse) != 0) *top++ = kFalse;
    pc = pc->otherwise;
    return true;
  }

  RIBCAGE_INLINE bool conclude(int popped, bool truth) {
    top -= popped;
    return branch(truth != ((pc->flags & Shortcut::kNegate) != 0), kTrue);
  }

  template <From from>
  RIBCAGE_INLINE bool test() {
    const Value value = operand<from>(pc->first, 1);
    if (!value.isBoolean() && (value.is(Tag::Unassigned) || (pc->flags & Shortcut::kOnlyBooleans) != 0))
      return false;
    top -= from == From::Stack ? 1 : 0;
    return branch(!value.isFalse(), value);
  }

  template <Inline operation, From left, From right>
  RIBCAGE_INLINE bool binary() {
    constexpr int kPopped = (left == From::Stack ? 1 : 0) + (right == From::Stack ? 1 : 0);
    const Value a = operand<left>(pc->first, kPopped);
    const Value b = operand<right>(pc->second, 1);
    if constexpr (operation >= Inline::Less) {
      bool truth = false;
      return inlined::decide<operation>(arena, a, b, truth) && conclude(kPopped, truth);
    } else {
      Value result;
      return inlined::compute<operation>(arena, a, b, result) && replace(kPopped, result);
    }
  }

  template <Inline operation, From from>
  RIBCAGE_INLINE bool unary() {
    constexpr int kPopped = from == From::Stack ? 1 : 0;
    const Value a = operand<from>(pc->first, 1);
    if constexpr (operation >= Inline::IsZero) {
      bool truth = false;
      return inlined::decide<operation>(a, truth) && conclude(kPopped, truth);
    } else {
      Value result;
      return inlined::compute<operation>(arena, a, result) && replace(kPopped, result);
    }
  }

  template <From from>
  RIBCAGE_INLINE bool leaveWith() {
    const Value value = operand<from>(pc->first, 1);
    if (from != From::Stack && value.is(Tag::Unassigned)) return false;
    top -= from == From::Stack ? 1 : 0;
    const Value point = top[-1];
    top[-1] = value;
    frame = arena.at(point);
    pc = all + point.aux();
    return true;
  }

  RIBCAGE_INLINE bool leaveLibrary() {
    leaveWith<From::Stack>();
    if (pc->followsUsersCall) meter += meter::kStep;
    return true;
  }

  // Moves `count` values from the stack into a new frame, which becomes the current one.
  RIBCAGE_INLINE void enter(const FrameShape& shape, uint32_t parentOffset, uint32_t count) {
    frames += shape.numbered;
    frame = reinterpret_cast<Value*>(arena.free);
    arena.free += shape.bytes;
    frame[0].bits = uint64_t{frames} << 32 | shape.headerWord;
    frame[kFrameParent].bits = uint64_t{parentOffset} << 32 | shape.parentWord;
    top -= count;
    Value* slot = frame + kFrameSlots;
    RIBCAGE_SHORT_LOOP
    for (uint32_t i = 0; i < count; ++i) slot[i] = top[i];
    RIBCAGE_SHORT_LOOP
    for (slot += count; slot < reinterpret_cast<Value*>(arena.free); ++slot) *slot = kUnassigned;
  }

  template <bool tail>
  RIBCAGE_INLINE bool call(uint32_t count) {
    Value& callee = *(top - count - 1);
    if (!callee.is(Tag::Closure)) return false;
    const FrameShape& shape = shapes[callee.aux()];
    if (shape.arity != count || !arena.hasRoom(shape.bytes) || top > stackEnd) return false;
    const uint32_t parentOffset = callee.payload();
    const bool returnsHere = !tail || (shape.numbered == 0 && (pc->flags & Shortcut::kByUser) != 0);
    if (returnsHere) callee = withFrame(pc->returnWord);
    enter(shape, parentOffset, count);
    if (!returnsHere) --top;
    meter += shape.cost;
    pc = shape.entry;
    return true;
  }

  RIBCAGE_INLINE Value closure(uint32_t scope) {
    closures += shapes[scope].numbered;
    return Value::tagged(Tag::Closure, arena.offsetOf(frame), scope);
  }

  template <bool recursive>
  RIBCAGE_INLINE bool enterScope() {
    const FrameShape& shape = shapes[pc->number];
    if (shape.arity == kAnyNumber || !arena.hasRoom(shape.bytes)) return false;
    enter(shape, arena.offsetOf(frame), recursive ? 0 : shape.arity);
    if (recursive) frame[kFrameSlots] = closure(pc->first.scope);
    return proceed();
  }

  template <From from>
  RIBCAGE_INLINE bool assign() {
    Value& slot = operand<from>(pc->first, 0);
    if (slot.is(Tag::Unassigned)) return false;
    slot = *--top;
    if ((pc->flags & Shortcut::kKeepResult) != 0) *top++ = *pc->second.inStatics;
    return proceed();
  }

  RIBCAGE_INLINE bool list() {
    if (pc->number > static_cast<uint32_t>(arena.end - arena.free) / (2 * sizeof(Value))) return false;
    Value result = kNull;
    RIBCAGE_SHORT_LOOP
    for (uint32_t i = pc->number; i > 0; --i) arena.makeTwo(Tag::Pair, *--top, result, result);
    return replace(0, result);
  }

  RIBCAGE_INLINE bool sum() {
    Value total = Value::fixnum(0);
    RIBCAGE_SHORT_LOOP
    for (const Value* term = top - pc->number; term < top; ++term) {
      if (!term->isFixnum() || !inlined::compute<Inline::Add>(arena, total, *term, total)) return false;
    }
    return replace(static_cast<int>(pc->number), total);
  }

  RIBCAGE_INLINE bool store(Value* field, int operands) {
    if (field == nullptr) return false;
    *field = top[-1];
    return replace(operands, kVoid);
  }

  RIBCAGE_INLINE bool take() {
    switch (pc->way) {
      case Way::None: return false;
      case Way::PushFrame: return push<From::Frame>();
      case Way::PushStatic: return push<From::Static>();
      case Way::PushFrameFrame: return pushTwo<From::Frame, From::Frame>();
      case Way::PushStaticFrame: return pushTwo<From::Static, From::Frame>();
      case Way::PushFrameStatic: return pushTwo<From::Frame, From::Static>();
      case Way::ReturnFrame: return leaveWith<From::Frame>();
      case Way::ReturnStatic: return leaveWith<From::Static>();
      case Way::Return: return leaveWith<From::Stack>();
      case Way::ReturnFromLibrary: return leaveLibrary();
      case Way::Call1: return call<false>(1);
      case Way::Call2: return call<false>(2);
      case Way::Call3: return call<false>(3);
      case Way::Call: return call<false>(pc->number);
      case Way::TailCall1: return call<true>(1);
      case Way::TailCall2: return call<true>(2);
      case Way::TailCall3: return call<true>(3);
      case Way::TailCall: return call<true>(pc->number);
      case Way::MakeClosure: return replace(0, closure(pc->number));
      case Way::EnterLet: return enterScope<false>();
      case Way::EnterLetrec: return enterScope<true>();
      case Way::LeaveScope: frame = arena.at(frame[kFrameParent]); return proceed();
      case Way::InitialiseFrame: operand<From::Frame>(pc->first, 0) = *--top; return proceed();
      case Way::AssignFrame: return assign<From::Frame>();
      case Way::AssignStatic: return assign<From::Static>();
      case Way::TestFrame: return test<From::Frame>();
      case Way::TestStack: return test<From::Stack>();
      case Way::Jump: return proceed();
      case Way::Pop: --top; return proceed();
      case Way::List: return list();
      case Way::Sum: return sum();
      case Way::SetCar: return store(top[-2].isPair() ? arena.at(top[-2]) : nullptr, 2);
      case Way::SetCdr: return store(top[-2].isPair() ? arena.at(top[-2]) + 1 : nullptr, 2);
      case Way::VectorSet: return store(inlined::vectorItem(arena, top[-3], top[-2]), 3);
#define CASE(name, left, right) \
  case Way::name##left##right:  \
    return binary<Inline::name, From::left, From::right>();
#define X(name)                                                                                          \
  CASE(name, Frame, Frame)                                                                               \
  CASE(name, Frame, Static) CASE(name, Static, Frame) CASE(name, Stack, Frame) CASE(name, Stack, Static) \
      CASE(name, Stack, Stack)
        RIBCAGE_BINARY_INLINES(X)
#undef X
#undef CASE
#define X(name)                                                     \
  case Way::name##Frame: return unary<Inline::name, From::Frame>(); \
  case Way::name##Stack: return unary<Inline::name, From::Stack>();
        RIBCAGE_UNARY_INLINES(X)
#undef X
    }
    __builtin_unreachable();
  }
};

}  // namespace

// It may take one step more than asked: a call is charged after the test.
void Machine::sprint(uint64_t steps) {
  Heap& heap = runtime_.heap;
  const auto allowed = static_cast<int64_t>(std::min(steps, meter::kMostSteps));
  const auto framesBefore = static_cast<uint32_t>(counters_.framesMade);
  Runner runner{shortcuts_->all() + pc_,
                stack_.data() + depth_,
                heap.at(environment_),
                allowed << meter::kStepsShift,
                {heap.base(), heap.base() + heap.usedBytes(), heap.base() + heap.budgetEnd()},
                stack_.data() + stack_.size() - code_.stackNeed - kStackSlack,
                shortcuts_->all(),
                shortcuts_->shapes(),
                framesBefore,
                0};
  do {
    runner.meter += runner.pc->cost;
  } while (runner.meter >= 0 && runner.take());
  runner.meter -= runner.pc->cost;

  pc_ = static_cast<uint32_t>(runner.pc - runner.all);
  depth_ = static_cast<uint32_t>(runner.top - stack_.data());
  environment_ = Value::tagged(Tag::Frame, runner.arena.offsetOf(runner.frame));
  heap.setUsedBytes(runner.arena.offsetOf(runner.arena.free));
  runtime_.registers.steps += allowed - (runner.meter >> meter::kStepsShift);
  counters_.linksFollowed += (runner.meter >> meter::kLinksShift) & meter::kFieldMask;
  counters_.namesCompared += runner.meter & meter::kFieldMask;
  counters_.framesMade += runner.frames - framesBefore;
  counters_.closuresBuilt += runner.closures;
}

}  // namespace ribcage
