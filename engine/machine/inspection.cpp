// What views may ask of a paused machine.

#include "machine/machine.hpp"

namespace ribcage {

Value Machine::global(uint32_t index) const {
  return index < code_.staticOfGlobal.size() ? statics_[code_.staticOfGlobal[index]] : kUnassigned;
}

const Scope* Machine::scopeOf(Value frame) const {
  return isGlobalFrame(heap(), frame) ? nullptr : &program_.scopes[scopeIdOf(heap(), frame)];
}

const Node& Machine::lambdaOf(Value closureOrRecipe) const {
  if (closureOrRecipe.is(Tag::Rebuilt)) closureOrRecipe = heap().car(closureOrRecipe);
  return *program_.scopes[closureOrRecipe.aux()].owner;
}

const Node& Machine::operandOf(Value thunk) const {
  return *code_.instructions[heap().car(thunk).aux() - 1].node;
}

Value Machine::visibleFrame(Value frame) const {
  frame = frameOf(frame);
  while (frame != globalFrame_ && scopeOf(frame)->hidden) frame = parentOf(heap(), frame);
  return frame;
}

std::string Machine::frameName(Value frame) const {
  frame = visibleFrame(frame);
  if (frame == globalFrame_) return "GE";
  return frame == initialFrame_ ? "ρ₀" : "E" + std::to_string(frameNumber(heap(), frame));
}

}  // namespace ribcage
