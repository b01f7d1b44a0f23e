#pragma once

#include <emscripten/bind.h>

#include "explain/session.hpp"

namespace ribcage::js {

// The tree of calls.
void bindCalls(const emscripten::class_<Session>& session);

}  // namespace ribcage::js
