#pragma once

#include <emscripten/bind.h>

#include "explain/session.hpp"

namespace ribcage::js {

// Rules, derivations and comparisons.
void bindLab(const emscripten::class_<Session>& session);

}  // namespace ribcage::js
