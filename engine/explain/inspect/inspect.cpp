// Decides what stays on one line and what is opened, and finds where a value meets itself again.

#include "explain/inspect/inspect.hpp"

#include <algorithm>
#include <deque>
#include <unordered_map>

#include "explain/export/text.hpp"
#include "explain/inspect/parts.hpp"
#include "explain/inspect/subject.hpp"
#include "syntax/json.hpp"

namespace ribcage::inspect {
namespace {

constexpr uint64_t kMostParts = 200;  // of one value in one answer
constexpr uint64_t kPartsOpenedUnasked = 100;
constexpr size_t kLinesOpenedUnasked = 48;
constexpr uint64_t kWorkUnasked = 2'000'000;
constexpr uint64_t kWorkOnPath = 100'000'000;
constexpr size_t kNarrowest = 28;
constexpr size_t kFilledBytes = 16;  // atoms no longer than this share their lines
constexpr size_t kBlockIndent = 3;   // with the column in which the page draws a triangle
constexpr size_t kTriangleColumns = 2;

// The values that a path passes, by their bits, each with its depth.
using Ancestors = std::unordered_map<uint64_t, size_t>;

std::optional<Part> follow(Opener& opener, Value root, const std::vector<uint64_t>& path, Ancestors& passed) {
  Part part = opener.partFor(root, Standing::Alone);
  for (size_t depth = 0; depth < path.size(); ++depth) {
    if (!opener.hasParts(part) || opener.work() > kWorkOnPath) return std::nullopt;
    passed.emplace(part.value.bits, depth);
    Parts parts = opener.open(part, path[depth], 1);
    if (parts.items.empty()) return std::nullopt;
    part = std::move(parts.items[0]);
  }
  return part;
}

// A value with as much of it opened as a screen could show, the outer levels first.
class Outline {
 public:
  Outline(Opener& opener, Ancestors above, Part part, const Query& query)
      : opener_(opener), above_(std::move(above)) {
    Item& root = items_.emplace_back(Item{.part = std::move(part), .depth = query.path.size()});
    measure(root, query.width);
    if (!root.opens) return;
    seen_.emplace(root.part.value.bits, &root);
    adopt(root, opener_.open(root.part, query.from, std::min(query.count, kMostParts)), query.from);
    const uint64_t workLimit = opener_.work() + kWorkUnasked;
    // Opening an item adds to the queue.
    for (size_t next = 1; next < items_.size() && opener_.work() < workLimit;
         ++next)  // NOLINT(*-loop-convert)
      openIfItFits(items_[next]);
  }

  void write(Json& json) const { write(json, items_.front()); }

 private:
  enum class Layout : uint8_t { Block, Hang, Fill };

  struct Item {
    Part part;
    const Item* parent = nullptr;
    uint64_t index = 0;
    size_t depth = 0;
    size_t width = 0;
    Spelling spelling;
    bool opens = false;
    std::optional<size_t> backTo;
    const Item* sameAs = nullptr;

    std::optional<Parts> parts;
    Layout layout = Layout::Block;
    uint64_t from = 0;
    std::vector<const Item*> children;

    bool isWhole() const { return !spelling.isCut && !spelling.hidesParts; }
  };

  void measure(Item& item, size_t width) const {
    item.width = width;
    const size_t label = item.part.label.empty() ? 0 : columnsOf(item.part.label) + 2;
    item.spelling = opener_.spellingOf(item.part, std::max(width, label + kNarrowest) - label);
    item.opens = opener_.hasParts(item.part) && (item.spelling.isCut || !isText(item.part.value));
  }

  bool fills(const Parts& parts) const {
    return std::all_of(parts.items.begin(), parts.items.end(), [&](const Part& part) {
      if (part.kind != Part::Kind::Value || !part.label.empty() || !part.note.empty()) return false;
      return (isText(part.value) || !opener_.hasParts(part)) && !opener_.spellingOf(part, kFilledBytes).isCut;
    });
  }

  void openIfItFits(Item& item) {
    const Value value = item.part.value;
    const bool isCostly = holdsCode(value) || value.isNumber();
    if (!item.opens || !item.spelling.isCut || item.sameAs != nullptr || isCostly) return;
    if (lines_ >= kLinesOpenedUnasked || item.width < kNarrowest) return;
    Parts parts = opener_.open(item.part, 0, kPartsOpenedUnasked);
    if (lines_ + linesOf(parts) <= kLinesOpenedUnasked) adopt(item, std::move(parts), 0);
  }

  size_t linesOf(const Parts& parts) const {
    constexpr size_t kAtomsToALine = 8;
    return parts.items.size() / (fills(parts) ? kAtomsToALine : 1);
  }

  void adopt(Item& item, Parts parts, uint64_t from) {
    lines_ += linesOf(parts);
    item.layout = fills(parts) ? Layout::Fill : parts.hangs ? Layout::Hang : Layout::Block;
    // A list that starts with a symbol is laid out as a form is: the symbol stays beside the bracket.
    if (item.layout == Layout::Hang && from == 0 && item.part.value.isPair() && parts.items.size() > 1 &&
        item.part.kind == Part::Kind::Value && parts.items[0].value.is(Tag::Symbol)) {
      if (const Spelling head = opener_.spellingOf(parts.items[0], kNarrowest); !head.isCut) {
        parts.open += head.text;
        parts.items.erase(parts.items.begin());
        item.layout = Layout::Block;
        from = 1;
      }
    }
    const size_t label = item.part.label.empty() ? 0 : columnsOf(item.part.label) + 2;
    const size_t indent =
        item.layout == Layout::Block ? kBlockIndent : label + columnsOf(parts.open) + kTriangleColumns;
    item.from = from;
    for (Part& part : parts.items) {
      Item& child = items_.emplace_back(
          Item{.part = std::move(part), .parent = &item, .index = from++, .depth = item.depth + 1});
      measure(child, item.width - std::min(item.width, indent));
      if (child.opens) recognise(child);
      item.children.push_back(&child);
    }
    item.parts = std::move(parts);
  }

  void recognise(Item& item) {
    const Value value = item.part.value;
    if (const auto above = above_.find(value.bits); above != above_.end()) item.backTo = above->second;
    for (const Item* outer = item.parent; outer != nullptr; outer = outer->parent) {
      if (outer->part.value == value) item.backTo = outer->depth;
    }
    if (item.backTo) {
      item.opens = false;
      item.spelling = opener_.spellingOf(item.part, kNarrowest);
    } else if (const auto [first, isNew] = seen_.emplace(value.bits, &item); !isNew && !item.isWhole()) {
      item.sameAs = first->second;
      item.spelling = opener_.spellingOf(item.part, kNarrowest);
    }
  }

  static void writePath(Json& json, const Item& item) {
    if (item.parent == nullptr) return;
    writePath(json, *item.parent);
    json.value(item.index);
  }

  static void write(Json& json, const Item& item) {
    static constexpr const char* kLayouts[] = {"block", "hang", "fill"};
    json.beginObject().field("text", item.spelling.text);
    json.fieldUnlessEmpty("label", item.part.label).fieldUnlessEmpty("note", item.part.note);
    if (item.part.isTail) json.field("tail", true);
    if (item.opens) json.field("opens", true);
    if (item.isWhole()) json.field("whole", true);
    if (item.backTo) json.field("backTo", *item.backTo);
    if (item.sameAs != nullptr) {
      writePath(json.key("sameAs").beginArray(), *item.sameAs);
      json.endArray();
    }
    if (item.parts) {
      json.key("parts").beginObject().field("open", item.parts->open).field("close", item.parts->close);
      json.field("layout", kLayouts[static_cast<size_t>(item.layout)]);
      json.field("count", item.parts->count).field("from", item.from).key("items").beginArray();
      for (const Item* child : item.children) write(json, *child);
      json.endArray().endObject();
    }
    json.endObject();
  }

  Opener& opener_;
  Ancestors above_;
  std::deque<Item> items_;
  std::unordered_map<uint64_t, const Item*> seen_;
  size_t lines_ = 0;
};

}  // namespace

std::string inspectionJson(Session& session, const ValueRef& ref, const Query& query) {
  const std::optional<Subject> subject = subjectOf(session, ref);
  if (!subject) return "null";
  Opener opener(subject->run);
  Ancestors above;
  std::optional<Part> part = follow(opener, subject->value, query.path, above);
  if (!part) return "null";
  Json json;
  Outline(opener, std::move(above), std::move(*part), query).write(json);
  return json.take();
}

std::string wholeTextJson(Session& session, const ValueRef& ref, const std::vector<uint64_t>& path) {
  const std::optional<Subject> subject = subjectOf(session, ref);
  if (!subject) return "null";
  Opener opener(subject->run);
  Ancestors above;
  const std::optional<Part> part = follow(opener, subject->value, path, above);
  if (!part) return "null";
  return Json().value(opener.spellingOf(*part, session.program().limits.printedBytes).text).take();
}

}  // namespace ribcage::inspect
