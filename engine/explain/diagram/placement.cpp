#include "explain/diagram/placement.hpp"

#include <algorithm>

#include "explain/diagram/grid.hpp"

namespace ribcage::diagram {
namespace {

// Free grid lines kept between frames, around an object that hangs from a cell, and between rows' objects.
constexpr int kFrameChannels = 2;
constexpr int kHangingChannels = 2;
constexpr int kRowChannels = 1;
constexpr int kMostExtraChannels = 3;

constexpr int kBesideCard = 6 * kGrid;  // from a card's edge to the origin of an object
constexpr int kBesideCell = 5 * kGrid;  // from a pair's last dot to the next pair's origin
constexpr int kCodeOffset = 7 * kGrid;
constexpr int kBelowParent = 3 * kGrid;
constexpr int kLeastListWidth = 200;
constexpr int kLeastIndent = 72;  // of nested data that has run out of room
// How far to the right a frame will go to stand one pixel higher.
constexpr int kHeightInRow = 12;
constexpr int kHeightAtStart = 2;
constexpr int kStoreWidth = 180;
constexpr int kWidthOfLets = 120;

// Drawings that move as one.
using Group = std::vector<int>;

class Placer {
 public:
  Placer(const Picture& picture, int width);
  Placement finish();

 private:
  // The row of a card's children that is being filled.
  struct Row {
    int top = 0;
    int bottom = 0;
    std::optional<int> last;  // the spine of its last child
  };

  Box& box(int index) { return placement_.drawings[index].box; }
  void move(const Group& group, Point by);
  int dropFor(const Skyline& skyline, const Group& group, int x, int channels, int least);
  void settle(Skyline& skyline, const Group& group, Point by, Group& into);

  Group arrangeObject(int first, int room);
  Group arrangeCard(int index);
  Point spotFor(int index, const Group& group);

  const Picture& picture_;
  int width_;
  int spine_;
  Placement placement_;
  Skyline skyline_;
  std::vector<Row> rows_;  // for each card
};

Placer::Placer(const Picture& picture, int width)
    : picture_(picture),
      width_(width),
      spine_(
          roundUpToGrid(std::max(textWidth(std::string(picture.spineColumns, ' '), Style::Name) + 26, 40))),
      rows_(picture.cards.size()) {
  placement_.firstObject = static_cast<int>(picture.cards.size());
  placement_.drawings.resize(picture.cards.size());
  for (const Object& object : picture.objects) placement_.drawings.push_back(drawObject(object));
  for (const Object& object : picture.objects) {
    const bool showsCode = object.kind == Object::Kind::Closure && object.sameCodeAs == kNone;
    placement_.codeOf.push_back(showsCode ? static_cast<int>(placement_.drawings.size()) : kNone);
    if (showsCode) placement_.drawings.push_back(drawCode(object));
  }
  const auto isStore = [](const Card& card) { return card.kind == Card::Kind::Store; };
  if (std::any_of(picture.cards.begin(), picture.cards.end(), isStore)) {
    width_ =
        picture.makesClosures ? width - kStoreWidth : std::min(width - kStoreWidth, spine_ + kWidthOfLets);
  }
}

void Placer::move(const Group& group, Point by) {
  for (const int index : group) box(index).origin = box(index).origin + by;
}

int Placer::dropFor(const Skyline& skyline, const Group& group, int x, int channels, int least) {
  for (const int index : group) least = skyline.dropFor(box(index).bounds() + Point{x, 0}, channels, least);
  return least;
}

void Placer::settle(Skyline& skyline, const Group& group, Point by, Group& into) {
  move(group, by);
  for (const int index : group) skyline.add(box(index).bounds());
  into.insert(into.end(), group.begin(), group.end());
}

// A list runs to the right and wraps; whatever else a cell owns hangs below that cell. The picture's nesting
// is bounded, so this recursion is too.
Group Placer::arrangeObject(int first, int room) {
  Group group;
  Skyline skyline;
  for (int next = first; next != kNone;) {
    Group line;
    for (int x = 0; next != kNone;) {
      const Object& object = picture_.objects[next];
      const int index = placement_.firstObject + next;
      if (!line.empty() && x + box(index).extent.right() > std::max(room, kLeastListWidth)) break;
      box(index).origin = {x, 0};
      line.push_back(index);
      x += box(index).extent.right() - kDotInset + kBesideCell;
      const bool goesOn = object.kind == Object::Kind::Pair && object.cells.back().owns;
      next = goesOn ? object.cells.back().object : kNone;
    }
    Group withCode = line;
    if (const int code = placement_.codeOf[line.back() - placement_.firstObject]; code != kNone) {
      box(code).origin = box(line.back()).origin + Point{kCodeOffset, 0};
      withCode.push_back(code);
    }
    settle(skyline, withCode, {0, dropFor(skyline, withCode, 0, kFrameChannels + 1, 0)}, group);

    // From the right, so that no arrow down has to pass what hangs from an earlier cell.
    for (auto holder = line.rbegin(); holder != line.rend(); ++holder) {
      const Object& object = picture_.objects[*holder - placement_.firstObject];
      for (size_t cell = object.cells.size() - (object.kind == Object::Kind::Pair ? 1 : 0); cell-- > 0;) {
        if (!object.cells[cell].owns) continue;
        const int belowCell = box(*holder).origin.x + placement_.drawings[*holder].slots[cell].dot.x;
        const int x = std::min(belowCell, roundUpToGrid(std::max(room, kLeastIndent)));
        const Group hanging = arrangeObject(object.cells[cell].object, room - x);
        settle(skyline, hanging, {x, dropFor(skyline, hanging, x, kHangingChannels, 0)}, group);
      }
    }
  }
  return group;
}

// Each row is level with the object that it owns, so that its arrow is straight.
Group Placer::arrangeCard(int index) {
  const Card& card = picture_.cards[index];
  const int edge = drawCard(card, std::vector<int>(card.bindings.size())).box.extent.right();
  const int x = edge + kBesideCard;
  const int room = width_ - spine_ - x;
  Group group = {index};
  Skyline skyline;
  std::vector<int> rows;
  int y = firstRowOf(card);
  for (const Binding& binding : card.bindings) {
    if (binding.slot.owns) {
      const Group owned = arrangeObject(binding.slot.object, room);
      // Arrows from elsewhere go to the cells of data, so it has more room around it than code has.
      const bool isData = picture_.objects[binding.slot.object].code.empty();
      y = dropFor(skyline, owned, x, isData ? kHangingChannels : kRowChannels, y);
      settle(skyline, owned, {x, y}, group);
    }
    rows.push_back(y);
    y += rowPitchOf(card) + extraHeightOf(binding.slot);
  }
  placement_.drawings[index] = drawCard(card, rows);
  int floor = box(index).extent.height;
  if (card.rowsToCome > 0) floor = y + (card.rowsToCome - 1) * rowPitchOf(card) + 2 * kGrid;
  size_t lasting = group.size();

  // A procedure that is about to be defined already stands where its row will be.
  const int looseTop = card.rowsToCome > 0 ? y : 2 * kGrid;
  for (const int object : card.loose) {
    const Group loose = arrangeObject(object, room);
    settle(skyline, loose, {x, dropFor(skyline, loose, x, kRowChannels, looseTop)}, group);
    if (picture_.objects[object].pointedAt) lasting = group.size();
  }
  // A frame of definitions has many children: they start clear of its objects, and so stand level.
  for (size_t member = 1; (index == 0 || card.fillsLater) && member < lasting; ++member) {
    floor = std::max(floor, gridLineAtOrAfter(box(group[member]).bounds().bottom() - kClearance) * kGrid);
  }
  rows_[index].top = floor + kBelowParent + (index == 0 && card.fillsLater ? kGrid : 0);
  return group;
}

// A first child goes under its parent, spine to spine; later ones fill the row, then start another.
Point Placer::spotFor(int index, const Group& group) {
  const Card& card = picture_.cards[index];
  if (index == 0) return {spine_, 0};
  const int parent = card.parent == kNone ? 0 : card.parent;
  Row& row = rows_[parent];
  int right = 0;
  for (const int member : group) right = std::max(right, box(member).bounds().right());
  const int leftmost = std::max(card.isFrame() ? box(parent).origin.x : 0, -box(index).extent.x);

  Point best;
  int bestCost = 0;
  for (int x = leftmost; x == leftmost || x + right <= width_; x += kGrid) {
    int y = dropFor(skyline_, group, x, kFrameChannels, row.top);
    const bool inRow = !row.last || (!card.startsRow && x > *row.last && y <= row.top + kBelowParent);
    if (!inRow) y = std::max(y, row.bottom + kBelowParent + kGrid);
    const int cost =
        (inRow && row.last ? kHeightInRow : kHeightAtStart) * (y - row.top) + x + (inRow ? 0 : width_);
    if (x == leftmost || cost < bestCost) {
      best = {x, y};
      bestCost = cost;
    }
  }
  row = {best.y, std::max(row.bottom, best.y + box(index).extent.height), best.x};
  return best;
}

Placement Placer::finish() {
  Group all;
  Rect taken;
  int cardsRight = 0;
  for (int index = 0; index < placement_.firstObject; ++index) {
    const Card::Kind kind = picture_.cards[index].kind;
    const Group group = arrangeCard(index);
    const int left = -box(index).extent.x;
    Point spot;
    if (kind == Card::Kind::Store) {
      spot.x = roundUpToGrid(std::max(cardsRight, width_)) + 4 * kGrid + left;
      spot.y = dropFor(skyline_, group, spot.x, kFrameChannels, 0);
    } else if (kind == Card::Kind::Legend) {
      spot = {left, roundUpToGrid(taken.bottom()) + 4 * kGrid};
    } else {
      spot = spotFor(index, group);
    }
    settle(skyline_, group, spot, all);
    rows_[index].top += spot.y;
    cardsRight = std::max(cardsRight, box(index).bounds().right());
    // Each arrow that leaves a row for somewhere else needs a channel of its own.
    Rect withChannels = box(index).bounds();
    for (const Binding& binding : picture_.cards[index].bindings) {
      const bool leaves = binding.slot.kind == Slot::Kind::Pointer && !binding.slot.owns;
      if (leaves && withChannels.width < box(index).extent.width + kMostExtraChannels * kGrid)
        withChannels.width += kGrid;
    }
    skyline_.add(withChannels);
    for (const int member : group) taken = taken.joinedWith(box(member).bounds());
  }
  return std::move(placement_);
}

}  // namespace

Placement place(const Picture& picture, int width) { return Placer(picture, width).finish(); }

}  // namespace ribcage::diagram
