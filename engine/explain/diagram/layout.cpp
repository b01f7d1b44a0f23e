#include "explain/diagram/layout.hpp"

#include <algorithm>

#include "explain/diagram/placement.hpp"

namespace ribcage::diagram {
namespace {

constexpr int kMargin = 12;
// A parent link should reach the spine, or failing that the bottom edge.
constexpr int kOffSpineCost = 120;
constexpr int kSideDoorCost = 300;

// Lists the arrows of a picture, those that should be straightest first.
class Wiring {
 public:
  Wiring(const Picture& picture, const Placement& placement) : picture_(picture), placement_(placement) {}

  std::vector<Connection> finish() {
    connectSlots(Slots::Owning);
    connectCode(true);
    connectParents();
    connectEnvironments();
    connectSlots(Slots::Live);
    connectCode(false);
    connectCallers();
    connectSlots(Slots::Dead);
    return std::move(connections_);
  }

 private:
  enum class Slots : uint8_t { Owning, Live, Dead };

  const Drawing& drawing(int index) const { return placement_.drawings[index]; }
  const Object& objectAt(int index) const { return picture_.objects[index - placement_.firstObject]; }
  int objectsEnd() const { return placement_.firstObject + static_cast<int>(picture_.objects.size()); }

  Connection& connect(Arrow::Kind kind, int from, const Outlet& outlet, int to) {
    const Arrow arrow{kind, outlet.part, from, to, {}, false, drawing(from).box.dead};
    return connections_.emplace_back(Connection{arrow, outlet.exits, drawing(to).entries});
  }

  void connectSlot(Slots wanted, int from, size_t index, const Slot& slot, Mark mark) {
    const Slots other = drawing(from).box.dead ? Slots::Dead : Slots::Live;
    if (slot.kind != Slot::Kind::Pointer || wanted != (slot.owns ? Slots::Owning : other)) return;
    Arrow& arrow =
        connect(Arrow::Kind::Value, from, drawing(from).slots[index], placement_.firstObject + slot.object)
            .arrow;
    arrow.lit = mark == Mark::Found || mark == Mark::Changed;
    arrow.faint = arrow.dead && !slot.owns;
  }

  void connectSlots(Slots wanted) {
    for (int from = 0; from < placement_.firstObject; ++from) {
      const std::vector<Binding>& bindings = picture_.cards[from].bindings;
      for (size_t i = 0; i < bindings.size(); ++i) {
        connectSlot(wanted, from, i, bindings[i].slot, bindings[i].mark);
      }
    }
    for (int from = placement_.firstObject; from < objectsEnd(); ++from) {
      const std::vector<Slot>& cells = objectAt(from).cells;
      for (size_t i = 0; i < cells.size(); ++i) {
        connectSlot(wanted, from, i, cells[i], Mark::None);
      }
    }
  }

  void connectCode(bool own) {
    for (int from = placement_.firstObject; from < objectsEnd(); ++from) {
      const Object& object = objectAt(from);
      if (object.kind != Object::Kind::Closure || (object.sameCodeAs == kNone) != own) continue;
      const int code = placement_.codeOf[own ? from - placement_.firstObject : object.sameCodeAs];
      connect(Arrow::Kind::Code, from, drawing(from).code, code);
    }
  }

  void connectParents() {
    for (int from = 0; from < placement_.firstObject; ++from) {
      const Card& card = picture_.cards[from];
      if (card.parent == kNone) continue;
      Connection& link = connect(Arrow::Kind::Parent, from, drawing(from).environment, card.parent);
      link.arrow.lit = card.searchedOn;
      for (Port& entry : link.entries)
        entry.cost = entry.side == Side::Bottom ? kOffSpineCost : kSideDoorCost;
      link.entries.push_back({{0, drawing(card.parent).box.extent.bottom()}, Side::Bottom, 0, {}});
    }
  }

  void connectEnvironments() {
    for (int from = placement_.firstObject; from < objectsEnd(); ++from) {
      const int to = objectAt(from).environment;
      if (to != kNone) connect(Arrow::Kind::Environment, from, drawing(from).environment, to);
    }
  }

  void connectCallers() {
    for (int from = 0; from < placement_.firstObject; ++from) {
      const Card& card = picture_.cards[from];
      if (card.caller == kNone || card.caller == from) continue;
      connect(Arrow::Kind::Control, from, {card.id, {}, drawing(from).entries}, card.caller);
    }
  }

  const Picture& picture_;
  const Placement& placement_;
  std::vector<Connection> connections_;
};

void unfade(std::vector<Box>& boxes, std::vector<Arrow>& arrows) {
  for (Arrow& arrow : arrows) arrow.unfaded = arrow.dead;
  for (Box& box : boxes) {
    box.unfaded = box.dead;
    if (box.id != "store") continue;
    for (Part& part : box.parts) part.shadowed = false;
  }
}

}  // namespace

Scene layOut(const Picture& picture, int width) {
  Scene scene;
  if (picture.cards.empty()) return scene;
  Placement placement = place(picture, width);
  std::vector<Connection> connections = Wiring(picture, placement).finish();
  for (Drawing& drawing : placement.drawings) scene.boxes.push_back(std::move(drawing.box));
  std::vector<Arrow> arrows = route(scene.boxes, std::move(connections));
  if (picture.atFullStrength) unfade(scene.boxes, arrows);

  Rect all = boundsOf(scene.boxes).joinedWith({});
  const auto layerOf = [](const Arrow& arrow) { return arrow.lit ? 2 : arrow.dead ? 0 : 1; };
  for (int layer = 0; layer <= 2; ++layer) {
    for (const Arrow& arrow : arrows) {
      if (layerOf(arrow) != layer) continue;
      scene.arrows.push_back(arrow);
      for (const Point point : arrow.points) all = all.joinedWith({point.x, point.y, 0, 0});
    }
  }
  scene.bounds = {all.x - kMargin, all.y - kMargin, all.width + 2 * kMargin, all.height + 2 * kMargin};
  return scene;
}

}  // namespace ribcage::diagram
