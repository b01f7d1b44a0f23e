#pragma once

#include <map>
#include <set>
#include <tuple>

#include "explain/calls/listing.hpp"

namespace ribcage::calls {

// As `CallsQuery` of the API.
struct Query {
  uint64_t step = 0;
  std::set<std::string> only;
  std::set<std::string> open;
  std::set<std::string> closed;
  uint32_t budget = 0;

  bool operator==(const Query&) const = default;
};

struct Row {
  enum class Kind : uint8_t {
    Form,
    Call,
    More,    // stands for neighbours
    Deeper,  // stands for calls nested in each other
  };

  Kind kind = Kind::Call;
  Entry entry;
  uint32_t depth = 0;
  bool isOpen = false;

  std::string id() const;
  bool canOpen() const { return kind != Kind::More && entry.hasCalls; }
};

// The listings made so far. Asking for one that is missing notes it as wanted.
class Listings {
 public:
  const std::vector<Entry>& of(const Stretch& stretch);
  void keep(const Stretch& stretch, std::vector<Entry> entries) {
    made_[keyOf(stretch)] = std::move(entries);
  }
  size_t size() const { return made_.size(); }

  std::vector<Stretch> wanted;

 private:
  using Key = std::tuple<Stretch::Of, uint64_t, uint64_t, bool>;
  static Key keyOf(const Stretch& stretch) {
    return {stretch.of, stretch.first, stretch.last, stretch.group.has_value()};
  }

  std::map<Key, std::vector<Entry>> made_;
};

// Gives the rows of one level, with the neighbours that are not shown folded into a row.
class Levels {
 public:
  Levels(const Query& query, Listings& listings);

  // With `followsStep`, those around the query's step are shown too.
  std::vector<Row> level(const Stretch& stretch, uint32_t depth, bool followsStep);
  std::vector<Row> childrenOf(const Row& row, bool followsStep) {
    return level(Stretch::inside(row.entry), row.depth + 1, followsStep);
  }
  bool areComplete() const { return listings_.wanted.empty(); }

 private:
  void gather(const Stretch& stretch, bool followsStep, bool endsLevel, size_t& toReveal,
              std::vector<std::pair<Entry, bool>>& entries);

  const Query& query_;
  Listings& listings_;
  std::set<uint64_t> revealed_;  // the first steps of the folds that the reader has opened
};

}  // namespace ribcage::calls
