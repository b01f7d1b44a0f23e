#include "rewrite/repetition.hpp"

#include <algorithm>

namespace ribcage::rewrite {
namespace {

// Comparing two states takes a collection, so it is not done early, often, or for a large heap.
constexpr uint64_t kFirstSample = 512;
constexpr uint32_t kAttemptsPerSample = 16;
constexpr uint64_t kMostSampledBytes = 2 << 20;

bool isClock(const Primitive& primitive) {
  return primitive.name.ends_with("time") || primitive.name.ends_with("seconds");
}

// The clock is the step count, so to a program that reads it no two states are alike.
bool readsClock(const Program& program) {
  for (const Node& node : program.nodes) {
    if (node.primitive != nullptr && isClock(*node.primitive)) return true;
  }
  return std::any_of(program.globals.begin(), program.globals.end(), [](const Global& global) {
    return global.primitive != nullptr && isClock(*global.primitive);
  });
}

}  // namespace

Repetition::Repetition(const Program& program)
    : nextSample_(readsClock(program) ? UINT64_MAX : kFirstSample) {}

void Repetition::observe(Rewriter& rewriter) {
  const uint64_t step = rewriter.steps();
  if (sample_ && rewriter.glance() == glance_) {
    // An entry may have brought the clock in.
    if (rewriter.compact() && matches(rewriter.save()) && !readsClock(rewriter.program())) {
      cycle_ = Cycle{sample_->registers.steps, step - sample_->registers.steps};
    }
    if (cycle_ || ++attempts_ == kAttemptsPerSample) sample_.reset();
  }
  if (cycle_ || step < nextSample_) return;
  nextSample_ = step * 2;
  sample_.reset();
  if (!rewriter.compact() || rewriter.bytes() > kMostSampledBytes) return;
  sample_ = rewriter.save();
  glance_ = rewriter.glance();
  attempts_ = 0;
}

// A copying collector lays out equal graphs equally, sharing included, so equal words mean an equal future.
bool Repetition::matches(const Rewriter::Image& image) const {
  const Rewriter::Image& sample = *sample_;
  return image.state == sample.state && image.heap.words == sample.heap.words &&
         image.registers.randomState == sample.registers.randomState &&
         image.registers.handler == sample.registers.handler &&
         image.registers.bindings == sample.registers.bindings &&
         image.registers.winds == sample.registers.winds &&
         image.cursor.outputBytes == sample.cursor.outputBytes && image.cursor.checks == sample.cursor.checks;
}

}  // namespace ribcage::rewrite
