#pragma once

#include "explain/diagram/scene.hpp"

namespace ribcage::diagram {

// Cards are placed in order, each with the objects beside it, and each by what came before it alone: so a new
// frame moves nothing. Rows of frames and long lists wrap at about `width`.
Scene layOut(const Picture& picture, int width);

}  // namespace ribcage::diagram
