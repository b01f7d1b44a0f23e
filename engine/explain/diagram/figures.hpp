#pragma once

#include "explain/diagram/router.hpp"

// How each card and object is drawn, by itself and about its own origin.
namespace ribcage::diagram {

// Where arrows may leave one slot, or one dot.
struct Outlet {
  std::string part;
  Point dot;
  std::vector<Port> exits;
};

struct Drawing {
  Box box;
  std::vector<Outlet> slots;  // one for each binding or cell
  Outlet environment;         // a card's parent link, or an object's environment
  Outlet code;
  std::vector<Port> entries;
};

// A card's origin is where its spine meets its top edge.
int firstRowOf(const Card& card);
int rowPitchOf(const Card& card);
// `rows` holds the height of each binding's middle.
Drawing drawCard(const Card& card, const std::vector<int>& rows);
// Every grid line that meets the card's edge, away from the corners.
std::vector<Port> portsAround(const Box& card, int costOfSides, int costOfEnds);

// An object's origin is the middle of its first dot, or of where that would be.
Drawing drawObject(const Object& object);
// The parameters and body of a closure, with the origin at their left.
Drawing drawCode(const Object& closure);

// One cell, `width` wide, with its middle at height `y`.
int cellWidthFor(const Slot& slot);
int extraHeightOf(const Slot& slot);  // for the lines after its first
void drawCell(std::vector<Shape>& shapes, const Slot& slot, int x, int y, int width,
              Style outline = Style::Cell);
Shape dotAt(Point middle);

inline constexpr int kCellHalfHeight = 10;
inline constexpr int kDotInset = 12;

}  // namespace ribcage::diagram
