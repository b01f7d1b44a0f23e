#include "explain/calls/budget.hpp"

#include <utility>

namespace ribcage::calls {
namespace {

constexpr uint32_t kDeepestUnasked = 40;

// Rows that open together or not at all: the calls of one procedure at one depth under one root.
struct Batch {
  bool isElsewhere = false;  // than the root in focus
  bool isAside = false;      // made by a helper of a recursive procedure
  std::vector<Row> rows;

  auto rank() const { return std::tuple(isElsewhere, isAside, rows[0].depth); }
};

std::vector<Batch> batchesOf(const std::vector<Row>& roots, size_t focus) {
  std::vector<Batch> batches;
  size_t head = 0;
  for (size_t i = 0; i < roots.size(); ++i) {
    if (!roots[i].entry.isTail) head = i;
    if (!roots[i].canOpen()) continue;
    const bool joins = !batches.empty() && batches.back().rows[0].entry.step >= roots[head].entry.step &&
                       batches.back().rows[0].entry.node == roots[i].entry.node;
    const bool isAside = roots[head].entry.hasCalls && roots[head].entry.node != roots[i].entry.node;
    if (!joins) batches.push_back({head != focus, isAside, {}});
    batches.back().rows.push_back(roots[i]);
  }
  return batches;
}

void addBatches(const Batch& parents, const std::vector<std::vector<Row>>& levels,
                std::vector<Batch>& batches) {
  const Node* procedure = parents.rows[0].entry.node;
  std::vector<Batch> added;
  bool recurs = false;
  for (const std::vector<Row>& level : levels) {
    for (const Row& row : level) {
      recurs = recurs || row.entry.node == procedure;
      if (!row.canOpen()) continue;
      const auto isAlike = [&](const Batch& batch) { return batch.rows[0].entry.node == row.entry.node; };
      const auto alike = std::find_if(added.begin(), added.end(), isAlike);
      (alike != added.end() ? *alike : added.emplace_back()).rows.push_back(row);
    }
  }
  for (Batch& batch : added) {
    batch.isElsewhere = parents.isElsewhere;
    batch.isAside = parents.isAside || (recurs && batch.rows[0].entry.node != procedure);
    batches.push_back(std::move(batch));
  }
}

}  // namespace

std::set<std::string> openedWithin(uint32_t budget, const std::vector<Row>& roots, size_t focus,
                                   Levels& tree) {
  std::set<std::string> opened;
  std::vector<Batch> batches = batchesOf(roots, focus);
  size_t rows = std::min<size_t>(roots.size(), budget / 3);
  bool isFull = false;
  bool hasCountedRoots = false;
  while (!batches.empty()) {
    const auto next = std::min_element(batches.begin(), batches.end(),
                                       [](const Batch& a, const Batch& b) { return a.rank() < b.rank(); });
    const Batch batch = std::move(*next);
    batches.erase(next);
    if (batch.isElsewhere && !std::exchange(hasCountedRoots, true))
      rows += roots.size() - std::min<size_t>(roots.size(), budget / 3);
    if ((isFull && batch.isAside) || batch.rows[0].depth >= kDeepestUnasked) continue;

    std::vector<std::vector<Row>> levels;
    size_t added = 0;
    for (const Row& row : batch.rows) {
      if (rows + added >= budget) break;
      added += levels.emplace_back(tree.childrenOf(row, false)).size();
    }
    if (!tree.areComplete()) break;
    if (levels.size() < batch.rows.size() || rows + added > budget) {
      isFull = true;
      continue;
    }
    rows += added;
    for (const Row& row : batch.rows) opened.insert(row.id());
    addBatches(batch, levels, batches);
  }
  return opened;
}

}  // namespace ribcage::calls
