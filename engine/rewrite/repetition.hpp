#pragma once

#include "rewrite/rewriter.hpp"

namespace ribcage::rewrite {

// The state after step `start + period` is the state after step `start`.
struct Cycle {
  uint64_t start = 0;
  uint64_t period = 0;
};

// Notices that a run has come back to an earlier state, by Brent's method: it samples the state at each
// power of two, and watches for that state until the next.
class Repetition {
 public:
  explicit Repetition(const Program& program);

  const std::optional<Cycle>& cycle() const { return cycle_; }
  // `observe` must see this step, and each whose glance is `watched`.
  uint64_t nextSample() const { return nextSample_; }
  std::optional<uint32_t> watched() const { return sample_ ? std::optional(glance_) : std::nullopt; }
  void observe(Rewriter& rewriter);

 private:
  bool matches(const Rewriter::Image& image) const;

  uint64_t nextSample_;
  std::optional<Rewriter::Image> sample_;
  uint32_t glance_ = 0;
  uint32_t attempts_ = 0;
  std::optional<Cycle> cycle_;
};

}  // namespace ribcage::rewrite
