#pragma once

#include "rewrite/print/expr.hpp"
#include "rewrite/rewriter.hpp"

namespace ribcage::rewrite {

// How much of a term is shown. The rest becomes "…".
struct Extent {
  uint32_t parts = 0;
  uint32_t layers = 0;  // of the context
  uint32_t depth = 0;   // of anything beside the context
  uint32_t datumBytes = 0;
};
inline constexpr Extent kExtentOfView = {700, 32, 40, 400};
inline constexpr Extent kExtentOfProgram = {20'000, 150, 150, 20'000};

// Turns the rewriter's state into Exprs, noting the definitions that they depend on.
class ReadBack {
 public:
  ReadBack(const Rewriter& rewriter, Extent extent);

  // Hidden code that waits for the student's code splits the context into levels, each a term of its own.
  // Level 0 is the innermost; the last is the top-level form.
  size_t levels() const { return levels_.size(); }
  // `mark` goes on the redex or the focus.
  Expr level(size_t index, Mark mark);
  // A layer of the context, with `hole` in its hole if it has one.
  Expr layer(size_t index, std::optional<Expr> hole);
  Expr term(Value term, uint32_t depth = 0);
  Expr definition(std::string name, Value content);

  // Defines of all that has been read so far mentions, other than globals: those that have their values.
  std::vector<Expr> definitions();
  // Defines of the names that stand for booleans, if any was read in a language with no literals for them.
  std::vector<Expr> booleans() const;
  bool isComplete() const { return complete_; }

 private:
  // The layers from `outer` up to but not including `end`.
  struct Level {
    size_t outer = 0;
    size_t end = 0;
  };

  Expr head(Value form);
  void addChild(Expr& parent, Value form, Expr child) const;
  std::string nameOf(Value named);
  std::string nameOf(const Definition& definition) const;
  Expr value(Value value, uint32_t depth);
  Expr procedure(std::string_view name, Value value);
  std::string constructorOf(Value record) const;
  std::optional<Value> promisedBy(Value promise) const;
  Expr list(Value list, uint32_t depth);
  Expr construction(std::string name, std::span<const Value> items, uint32_t depth);
  std::string booleanName(bool truth) const;
  bool isPlainData(Value value) const;
  Expr ellipsis();

  const Rewriter& rewriter_;
  const Program& program_;
  const Terms& terms_;
  const Heap& heap_;
  Extent extent_;
  std::vector<Level> levels_;
  std::vector<Value> mentioned_;  // Definitions
  bool usesBooleans_ = false;
  bool complete_ = true;
};

}  // namespace ribcage::rewrite
