// Vectors, boxes, mutable pairs and promises.
#include <algorithm>

#include "runtime/primitives/course/tables.hpp"

namespace ribcage::course {
namespace {

std::span<Value> vectorAt(Runtime& runtime, const Arguments& args, size_t index) {
  return runtime.heap.items(args.expect(index, Tag::Vector, "a vector"));
}

Value makeVector(Runtime& runtime, const Arguments& args) {
  return runtime.heap.makeMany(Tag::Vector, args.count(0), args.size() == 2 ? args[1] : Value::fixnum(0));
}

Value vector(Runtime& runtime, const Arguments& args) {
  const Value made = runtime.heap.makeMany(Tag::Vector, args.size(), kVoid);
  std::copy(args.values.begin(), args.values.end(), runtime.heap.items(made).begin());
  return made;
}

Value vectorLength(Runtime& runtime, const Arguments& args) {
  return Value::fixnum(static_cast<int64_t>(vectorAt(runtime, args, 0).size()));
}

Value vectorRef(Runtime& runtime, const Arguments& args) {
  const std::span<Value> items = vectorAt(runtime, args, 0);
  return items[args.position(1, items.size())];
}

Value vectorSet(Runtime& runtime, const Arguments& args) {
  const std::span<Value> items = vectorAt(runtime, args, 0);
  items[args.position(1, items.size())] = args[2];
  return kVoid;
}

Value vectorFill(Runtime& runtime, const Arguments& args) {
  const std::span<Value> items = vectorAt(runtime, args, 0);
  std::fill(items.begin(), items.end(), args[1]);
  runtime.heap.charge(items.size());
  return kVoid;
}

Value vectorCopy(Runtime& runtime, const Arguments& args) {
  const size_t size = vectorAt(runtime, args, 0).size();
  const size_t begin = args.size() > 1 ? args.position(1, size + 1) : 0;
  const size_t end = args.size() > 2 ? args.position(2, size + 1) : size;
  if (end < begin) args.reject(2, "an end that is not before the start");
  const Value copy = runtime.heap.makeMany(Tag::Vector, end - begin, kVoid);
  std::copy_n(vectorAt(runtime, args, 0).data() + begin, end - begin, runtime.heap.items(copy).data());
  return copy;
}

Value vectorAppend(Runtime& runtime, const Arguments& args) {
  uint64_t size = 0;
  for (size_t i = 0; i < args.size(); ++i) size += vectorAt(runtime, args, i).size();
  const Value joined = runtime.heap.makeMany(Tag::Vector, size, kVoid);
  Value* next = runtime.heap.items(joined).data();
  for (size_t i = 0; i < args.size(); ++i) {
    for (const Value item : vectorAt(runtime, args, i)) *next++ = item;
  }
  return joined;
}

Value vectorToList(Runtime& runtime, const Arguments& args) {
  Value list = kNull;
  for (size_t i = vectorAt(runtime, args, 0).size(); i > 0; --i) {
    list = runtime.heap.cons(runtime.heap.items(args[0])[i - 1], list);
  }
  return list;
}

Value listToVector(Runtime& runtime, const Arguments& args) {
  Heap& heap = runtime.heap;
  const Value made = heap.makeMany(Tag::Vector, lengthOfList(runtime, args, 0), kVoid);
  Value pair = args[0];
  for (Value& item : heap.items(made)) {
    item = heap.car(pair);
    pair = heap.cdr(pair);
  }
  return made;
}

Value& half(Runtime& runtime, const Arguments& args, Tag tag, size_t index) {
  if (tag == Tag::Promise) return runtime.heap.at(args.expect(0, tag, "a promise"))[index];
  return runtime.heap.at(args.expect(0, tag, tag == Tag::Box ? "a box" : "a mutable pair"))[index];
}

template <Tag tag, size_t index>
Value getHalf(Runtime& runtime, const Arguments& args) {
  return half(runtime, args, tag, index);
}

template <Tag tag, size_t index>
Value setHalf(Runtime& runtime, const Arguments& args) {
  half(runtime, args, tag, index) = args[1];
  return kVoid;
}

Value box(Runtime& runtime, const Arguments& args) { return runtime.heap.makeTwo(Tag::Box, args[0], kVoid); }

Value mutableCons(Runtime& runtime, const Arguments& args) {
  return runtime.heap.makeTwo(Tag::MutablePair, args[0], args[1]);
}

Value mutableList(Runtime& runtime, const Arguments& args) {
  Value list = kNull;
  for (size_t i = args.size(); i > 0; --i) list = runtime.heap.makeTwo(Tag::MutablePair, args[i - 1], list);
  return list;
}

Value delay(Runtime& runtime, const Arguments& args) {
  return runtime.heap.makeTwo(Tag::Promise, kFalse, args[0]);
}

Value makePromise(Runtime& runtime, const Arguments& args) {
  return args[0].is(Tag::Promise) ? args[0] : runtime.heap.makeTwo(Tag::Promise, kTrue, args[0]);
}

Value consStream(Runtime& runtime, const Arguments& args) {
  return runtime.heap.cons(args[0], runtime.heap.makeTwo(Tag::Promise, kFalse, args[1]));
}

// A promise that forced itself meanwhile keeps the value that it got first.
Value keepPromise(Runtime& runtime, const Arguments& args) {
  if (half(runtime, args, Tag::Promise, 0).isFalse()) {
    runtime.heap.setCar(args[0], kTrue);
    runtime.heap.setCdr(args[0], args[1]);
  }
  return runtime.heap.cdr(args[0]);
}

constexpr Primitive kContainerTable[] = {
    {"vector?", 1, 1, hasTag<Tag::Vector>},
    {"make-vector", 1, 2, makeVector},
    {"vector", 0, kAnyNumber, vector},
    {"vector-immutable", 0, kAnyNumber, vector},
    {"vector-length", 1, 1, vectorLength},
    {"vector-ref", 2, 2, vectorRef, Inline::VectorRef},
    {"vector-set!", 3, 3, vectorSet, Inline::VectorSet, kMutates},
    {"vector-fill!", 2, 2, vectorFill, Inline::None, kMutates},
    {"vector-copy", 1, 3, vectorCopy},
    {"subvector", 3, 3, vectorCopy},
    {"vector-append", 0, kAnyNumber, vectorAppend},
    {"vector->list", 1, 1, vectorToList},
    {"list->vector", 1, 1, listToVector},
    {"box?", 1, 1, hasTag<Tag::Box>},
    {"box", 1, 1, box},
    {"unbox", 1, 1, getHalf<Tag::Box, 0>},
    {"set-box!", 2, 2, setHalf<Tag::Box, 0>, Inline::None, kMutates},
    {"mpair?", 1, 1, hasTag<Tag::MutablePair>},
    {"mcons", 2, 2, mutableCons},
    {"mlist", 0, kAnyNumber, mutableList},
    {"mcar", 1, 1, getHalf<Tag::MutablePair, 0>},
    {"mcdr", 1, 1, getHalf<Tag::MutablePair, 1>},
    {"set-mcar!", 2, 2, setHalf<Tag::MutablePair, 0>, Inline::None, kMutates},
    {"set-mcdr!", 2, 2, setHalf<Tag::MutablePair, 1>, Inline::None, kMutates},
    {"promise?", 1, 1, hasTag<Tag::Promise>},
    {"make-promise", 1, 1, makePromise},
    {"promise-forced?", 1, 1, getHalf<Tag::Promise, 0>},
    {"%promise-content", 1, 1, getHalf<Tag::Promise, 1>},
    {"%delay", 1, 1, delay},
    {"%cons-stream", 2, 2, consStream},
    {"%keep-promise", 2, 2, keepPromise},
};

}  // namespace

PrimitiveTable containerTable() { return kContainerTable; }

}  // namespace ribcage::course
