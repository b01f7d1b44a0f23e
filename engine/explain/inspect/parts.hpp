#pragma once

#include "explain/variables/paused_run.hpp"
#include "runtime/printer.hpp"

namespace ribcage::inspect {

struct Part {
  enum class Kind : uint8_t {
    Value,
    Entry,  // of a table, whose key is too long for a label: `value` is the pair of key and value
    Text,   // code, or a piece of a long string or number
  };

  Kind kind = Kind::Value;
  Value value;
  Standing standing = Standing::Alone;
  std::string text;
  std::string label;
  std::string note;
  bool isTail = false;  // it follows the dot of a list
};

// One level of a value: what stands before and after its parts, and a range of them.
struct Parts {
  std::string open;
  std::string close;
  bool hangs = false;  // the first part may share the line of `open`
  uint64_t count = 0;
  std::vector<Part> items;
};

// Takes the values of one paused run apart.
class Opener {
 public:
  explicit Opener(const PausedRun& run)
      : run_(run), runtime_(run.runtime()), heap_(runtime_.heap), program_(runtime_.program) {}

  // It looks through a location, which it notes, and through a thunk that has its value.
  Part partFor(Value value, Standing standing, std::string label = {}) const;
  Spelling spellingOf(const Part& part, size_t maxBytes) const;
  bool hasParts(const Part& part) const;
  Parts open(const Part& part, uint64_t from, uint64_t count);
  uint64_t work() const { return work_; }  // items and characters passed so far

 private:
  // parts.cpp
  bool wantsNext() {
    const uint64_t index = parts_.count++;
    return index >= from_ && index - from_ < count_;
  }
  void add(Part part) {
    if (wantsNext()) parts_.items.push_back(std::move(part));
  }
  void addText(std::string text, std::string note = {});
  void openList(Value list, Standing standing);
  void openItems(std::span<const Value> items, Standing standing);
  void openRecord(Value record, Standing standing);
  void openTable(Value table);
  void openText(std::string_view text);

  // code_parts.cpp
  void openCode(Value value);
  void addProcedure(Value closure);
  void addEnvironment(const Node& code, Value frame);
  void addPendingWork(Value continuation);

  PausedRun run_;
  const Runtime& runtime_;
  const Heap& heap_;
  const Program& program_;
  uint64_t work_ = 0;
  // Of the value being opened.
  Parts parts_;
  uint64_t from_ = 0;
  uint64_t count_ = 0;
};

inline bool holdsCode(Value value) {
  return value.is(Tag::Closure) || value.is(Tag::Rebuilt) || value.is(Tag::Thunk) || value.is(Tag::Promise) ||
         value.is(Tag::Continuation);
}

// It has no parts but the lines of its text.
inline bool isText(Value value) {
  return value.is(Tag::String) || value.is(Tag::Symbol) || value.is(Tag::Bignum) || value.is(Tag::Ratio);
}

}  // namespace ribcage::inspect
