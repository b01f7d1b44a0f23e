#pragma once

#include <vector>

#include "machine/code.hpp"
#include "runtime/primitive.hpp"

// A shortcut does the work of one instruction, or of a few in a row, for the common case only. There is one
// at every instruction, so the machine can pause anywhere and go on from there. A shortcut that meets
// anything else changes nothing and leaves the instruction to Machine::execute. It counts the same steps and
// allocates the same words as the instructions would, so taking it can never be observed.
namespace ribcage {

// Where an inlined primitive finds an operand: a slot of a frame, a static, or the stack.
enum class From : uint8_t { Frame, Static, Stack };

// The lists below feed both the choice of shortcuts and the loop that runs them.
#define RIBCAGE_BINARY_INLINES(X)                                                                           \
  X(Add)                                                                                                    \
  X(Subtract) X(Multiply) X(Divide) X(Quotient) X(Remainder) X(Modulo) X(Cons) X(ConsOntoList) X(VectorRef) \
      X(Less) X(Greater) X(AtMost) X(AtLeast) X(NumberEqual) X(Eq) X(Equal)
#define RIBCAGE_UNARY_INLINES(X)                                                                         \
  X(Increment)                                                                                           \
  X(Decrement) X(Car) X(Cdr) X(Caar) X(Cadr) X(Cdar) X(Cddr) X(Caddr) X(IsZero) X(IsNull) X(IsEmptyList) \
      X(IsPair) X(IsSymbol) X(IsNumber) X(Not)

enum class Way : uint8_t {
  None,
  PushFrame,
  PushStatic,
  PushFrameFrame,
  PushStaticFrame,
  PushFrameStatic,
  ReturnFrame,
  ReturnStatic,
  Return,
  ReturnFromLibrary,
  Call1,
  Call2,
  Call3,
  Call,
  TailCall1,
  TailCall2,
  TailCall3,
  TailCall,
  MakeClosure,
  EnterLet,
  EnterLetrec,
  LeaveScope,
  InitialiseFrame,
  AssignFrame,
  AssignStatic,
  TestFrame,
  TestStack,
  Jump,
  Pop,
  List,
  Sum,
  SetCar,
  SetCdr,
  VectorSet,
#define X(name)                                                                                \
  name##FrameFrame, name##FrameStatic, name##StaticFrame, name##StackFrame, name##StackStatic, \
      name##StackStack,
  RIBCAGE_BINARY_INLINES(X)
#undef X
#define X(name) name##Frame, name##Stack,
      RIBCAGE_UNARY_INLINES(X)
#undef X
};

// Three counters in one word, so that one addition charges a shortcut and one sign test finds the steps run
// out. From the top: the steps left, the links followed and the names compared.
namespace meter {
inline constexpr int kStepsShift = 48;
inline constexpr int kLinksShift = 24;
inline constexpr int64_t kStep = -(int64_t{1} << kStepsShift);
inline constexpr uint64_t kFieldMask = (1 << kLinksShift) - 1;
inline constexpr uint64_t kMostSteps = (1 << 15) - 2;
inline constexpr uint32_t kMostNamesPerStep = 500;  // so that no field overflows into the next
}  // namespace meter

union Operand {
  struct {
    uint32_t depth;
    uint32_t offset;  // in bytes
  } inFrame;
  Value* inStatics;
  uint32_t scope;
};

struct Shortcut {
  // What follows a truth value: it is negated or not, then kept on the stack or not on each branch.
  static constexpr uint8_t kNegate = 1;
  static constexpr uint8_t kKeepTrue = 2;
  static constexpr uint8_t kKeepFalse = 4;
  static constexpr uint8_t kOnlyBooleans = 8;
  static constexpr uint8_t kKeepResult = 16;  // of an assignment
  static constexpr uint8_t kByUser = 32;      // of a tail call

  int64_t cost = 0;
  Way way = Way::None;
  uint8_t flags = 0;
  bool followsUsersCall = false;  // a return here from the library is a step
  uint32_t number = 0;            // of arguments, or a scope
  const Shortcut* next = nullptr;
  const Shortcut* otherwise = nullptr;  // after a false test
  Operand first{};
  Operand second{};
  uint32_t returnWord = 0;  // the low half of a Return to the next instruction
};

// A scope, as a shortcut makes its frames.
struct FrameShape {
  int64_t cost = 0;  // of a call
  const Shortcut* entry = nullptr;
  uint32_t arity = 0;  // no call matches it while the frames are left to Machine::makeFrame
  uint32_t bytes = 0;
  uint32_t numbered = 0;
  uint32_t headerWord = 0;  // the low halves of the frame's first two words
  uint32_t parentWord = 0;
};

class Shortcuts {
 public:
  // They assume lexical scope, and that a slot holds its value directly.
  static bool serve(const Semantics& semantics);

  Shortcuts(const Code& code, std::vector<Value>& statics);

  void update();  // after the code has grown
  // The machine notes the first frames for the picture, so until then it makes them itself.
  void allowNumberedFrames(bool allowed);

  const Shortcut* all() const { return shortcuts_.data(); }
  const FrameShape* shapes() const { return shapes_.data(); }

 private:
  void shapeFrames(size_t firstScope);

  const Code& code_;
  std::vector<Value>& statics_;
  const Value* staticsSeenAt_ = nullptr;
  std::vector<Shortcut> shortcuts_;
  std::vector<FrameShape> shapes_;
  bool numberedFramesAllowed_ = false;
};

}  // namespace ribcage
