#pragma once

#include "runtime/runtime.hpp"

// What a Continuation holds under either model: first the dynamic extent, then the model's pending work.
namespace ribcage {

enum ExtentItem : uint8_t { kSavedHandler, kSavedBindings, kSavedWinds, kExtentItems };

inline void saveExtent(Runtime& runtime, Value continuation) {
  const std::span<Value> items = runtime.heap.items(continuation);
  items[kSavedHandler] = runtime.registers.handler;
  items[kSavedBindings] = runtime.registers.bindings;
  items[kSavedWinds] = runtime.registers.winds;
}

inline void restoreExtent(Runtime& runtime, Value continuation) {
  const std::span<const Value> items = runtime.heap.items(continuation);
  runtime.registers.handler = items[kSavedHandler];
  runtime.registers.bindings = items[kSavedBindings];
  runtime.registers.winds = items[kSavedWinds];
}

// A jump into or out of a `dynamic-wind` is left to a procedure of the library, which takes the continuation
// and its values. Each wind is a list that starts with that procedure. For any other jump this is #f.
inline Value rewinderFor(const Runtime& runtime, Value continuation) {
  const Value here = runtime.registers.winds;
  const Value there = runtime.heap.items(continuation)[kSavedWinds];
  return here == there ? kFalse : runtime.heap.car(runtime.heap.car(here.isNull() ? there : here));
}

}  // namespace ribcage
