#include "explain/derivation/builder.hpp"

#include <algorithm>
#include <cstdlib>

namespace ribcage {
namespace {

constexpr uint64_t kStepsPerSlice = 200'000;
constexpr size_t kLevelsFromForm = 16;  // up to this deep, the whole form is shown
constexpr size_t kLevelsBelow = 6;
constexpr uint32_t kLargestBudget = 5000;
constexpr size_t kKeptLevels = 2048;

uint64_t firstStepOf(const std::string& id) { return std::strtoull(id.c_str(), nullptr, 10); }

}  // namespace

DerivationBuilder::DerivationBuilder(Timeline& timeline, DerivationQuery query)
    : timeline_(timeline), query_(std::move(query)) {
  using Root = DerivationQuery::Root;
  query_.unfolding.budget = std::clamp(query_.unfolding.budget, 1U, kLargestBudget);
  const bool byId = query_.root == Root::At || query_.root == Root::Below;
  target_ = byId ? firstStepOf(query_.id) : std::min(std::max<uint64_t>(query_.step, 1), timeline.length());
  if (target_ == 0 || target_ > timeline.length()) {
    done_ = true;
  } else if (query_.root == Root::At) {
    startRecording(target_, query_.id);
  } else {
    // Reporting a form's value comes after its last judgement.
    if (target_ > 1 && timeline.seek(target_).event().kind == StepKind::Report) {
      --target_;
      query_.root = Root::Form;
    }
    startSearch();
  }
}

// A judgement can be found only by replaying from before it began, so the search looks ever further back.
void DerivationBuilder::startSearch() {
  position_ = target_ - std::min(target_, window_);
  window_ *= 32;
  search_.emplace(static_cast<Observer&>(*this), position_ == 0);
  path_.clear();
}

void DerivationBuilder::stepped(const OpenJudgement& /*judgement*/) {
  if (position_ != target_) return;
  const std::vector<OpenJudgement>& open = search_->open();
  path_.assign(open.end() - static_cast<ptrdiff_t>(std::min(open.size(), kKeptLevels)), open.end());
  if (search_->isComplete() && !open.front().partial) form_ = open.front();
}

bool DerivationBuilder::chooseRoot() {
  using Root = DerivationQuery::Root;
  if (path_.empty() && !search_->open().empty()) stepped(search_->open().back());
  if (query_.root == Root::Below) {
    while (!path_.empty() && idOf(path_.back()) != query_.id) path_.pop_back();
  }
  std::erase_if(path_, [](const OpenJudgement& judgement) { return judgement.partial; });
  const size_t enough = query_.root == Root::Below ? kLevelsBelow : kLevelsFromForm;
  const bool isDeep = query_.root != Root::Form && path_.size() > enough;
  if (!isDeep && !form_) {
    done_ = search_->isComplete();
    return done_;
  }
  if (isDeep) path_.erase(path_.begin(), path_.end() - kLevelsBelow - 1);
  const OpenJudgement root = isDeep ? path_.front() : *form_;
  if (query_.root != Root::Form) {
    for (const OpenJudgement& judgement : path_) query_.unfolding.open.push_back(idOf(judgement));
  }
  startRecording(root.first, idOf(root));
  return true;
}

void DerivationBuilder::startRecording(uint64_t first, std::string rootId) {
  search_.reset();
  position_ = first - 1;
  target_ = std::min(timeline_.length(), std::max(target_, query_.step) + query_.stepsAhead);
  recorder_ = std::make_unique<Recorder>(timeline_.seek(position_), std::move(rootId), query_.unfolding);
}

bool DerivationBuilder::advance() {
  for (uint64_t steps = 0; !done_ && steps < kStepsPerSlice; ++steps, ++replayed_) {
    const Machine& machine = timeline_.seek(++position_);
    if (recorder_) {
      done_ = !recorder_->observe(machine) || position_ == target_;
    } else {
      search_->observe(machine);
      if (position_ == target_ && !chooseRoot()) startSearch();
    }
  }
  return done_;
}

}  // namespace ribcage
