#include "explain/calls/levels.hpp"

#include <cstdlib>

namespace ribcage::calls {
namespace {

constexpr size_t kUnfoldedCalls = 16;
constexpr size_t kUnfoldedForms = 60;
constexpr size_t kFirstShown = 3;
constexpr size_t kLastShown = 2;
constexpr size_t kRevealedAtOnce = 20;

}  // namespace

std::string Row::id() const { return "fcmd"[static_cast<size_t>(kind)] + std::to_string(entry.step); }

const std::vector<Entry>& Listings::of(const Stretch& stretch) {
  static const std::vector<Entry> kNone;
  const auto made = made_.find(keyOf(stretch));
  if (made != made_.end()) return made->second;
  const auto isSame = [&](const Stretch& other) { return keyOf(other) == keyOf(stretch); };
  if (std::none_of(wanted.begin(), wanted.end(), isSame)) wanted.push_back(stretch);
  return kNone;
}

Levels::Levels(const Query& query, Listings& listings) : query_(query), listings_(listings) {
  for (const std::string& id : query.open) {
    if (id.starts_with('m')) revealed_.insert(std::strtoull(id.c_str() + 1, nullptr, 10));
  }
}

// Takes apart the groups that have something to show.
void Levels::gather(const Stretch& stretch, bool followsStep, bool endsLevel, size_t& toReveal,
                    std::vector<std::pair<Entry, bool>>& entries) {
  const std::vector<Entry>& listed = listings_.of(stretch);
  for (const Entry& entry : listed) {
    if (revealed_.contains(entry.step)) toReveal = kRevealedAtOnce;
    const auto revealed = revealed_.lower_bound(entry.step);
    const bool isLast = endsLevel && &entry == &listed.back();
    const bool isNeeded = toReveal > 0 || (isLast && entry.count > 0) ||
                          (followsStep && entry.contains(query_.step)) ||
                          (revealed != revealed_.end() && entry.contains(*revealed));
    if (entry.isGroup && isNeeded) {
      // One search of skipped steps for each request: they may hold nothing.
      if (entry.count == 0 && stretch.group && !revealed_.contains(entry.step)) {
        entries.emplace_back(entry, false);
      } else {
        gather(stretch.membersOf(entry), followsStep, isLast, toReveal, entries);
      }
      if (entry.isEstimate) toReveal = 0;
    } else {
      entries.emplace_back(entry, toReveal > 0);
      if (toReveal > 0) --toReveal;
    }
  }
}

std::vector<Row> Levels::level(const Stretch& stretch, uint32_t depth, bool followsStep) {
  std::vector<std::pair<Entry, bool>> entries;
  size_t toReveal = 0;
  gather(stretch, followsStep, true, toReveal, entries);

  const bool ofForms = stretch.of == Stretch::Of::Forms;
  const size_t unfolded = std::max<size_t>(ofForms ? kUnfoldedForms : kUnfoldedCalls, query_.budget / 10);
  const bool hasStep = followsStep && stretch.first <= query_.step && query_.step <= stretch.last;
  const auto hasBegun = [&](size_t i) { return i < entries.size() && entries[i].first.step <= query_.step; };
  const auto isShown = [&](size_t i) {
    if (i == entries.size()) return true;
    const auto& [entry, isRevealed] = entries[i];
    const bool isNearStep = hasStep && (i == 0 || hasBegun(i - 1)) && !hasBegun(i + 2);
    return !entry.isGroup &&
           (entries.size() <= unfolded || i < kFirstShown || i + kLastShown >= entries.size() || isRevealed ||
            entry.isLandmark || isNearStep);
  };
  std::vector<Row> rows;
  for (size_t i = 0; i < entries.size(); ++i) {
    const Entry& entry = entries[i].first;
    const bool followsFold = !rows.empty() && rows.back().kind == Row::Kind::More;
    // A fold of one would save nothing.
    if (isShown(i) || (!entry.isGroup && !followsFold && isShown(i + 1))) {
      rows.push_back({ofForms ? Row::Kind::Form : Row::Kind::Call, entry, depth});
    } else if (followsFold) {
      rows.back().entry.absorb(entry);
    } else {
      rows.push_back({Row::Kind::More, entry, depth});
    }
  }
  return rows;
}

}  // namespace ribcage::calls
