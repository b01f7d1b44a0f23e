#pragma once

#include "runtime/heap.hpp"

namespace ribcage {

// A frame in the heap is a FrameHeader, a link to its parent whose aux is the frame's own scope, and a slot
// for each of the scope's binders. A slot holds a value, Unassigned, a Recipe, a Thunk, or a Cell around one.
inline constexpr uint32_t kFrameParent = 1;
inline constexpr uint32_t kFrameSlots = 2;
// The scope of the outermost frame, which stands for the global environment and has no slots.
inline constexpr uint32_t kGlobalScope = Value::kMaxAux;

// The frame of a Closure or Return.
inline Value frameOf(Value code) { return code.retagged(Tag::Frame); }

inline uint32_t scopeIdOf(const Heap& heap, Value frame) { return heap.at(frame)[kFrameParent].aux(); }
inline bool isGlobalFrame(const Heap& heap, Value frame) { return scopeIdOf(heap, frame) == kGlobalScope; }
inline Value parentOf(const Heap& heap, Value frame) { return frameOf(heap.at(frame)[kFrameParent]); }
inline Value slotOf(const Heap& heap, Value frame, uint32_t index) {
  return heap.at(frame)[kFrameSlots + index];
}

// 1 for E1, in order of creation. 0 for the global frame and the initial environment; meaningless if hidden.
inline uint32_t frameNumber(const Heap& heap, Value frame) { return heap.at(frame)->payload(); }

}  // namespace ribcage
