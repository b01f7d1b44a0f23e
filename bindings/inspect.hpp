#pragma once

#include <emscripten/bind.h>

#include "explain/session.hpp"

namespace ribcage::js {

// The inspector. Nothing else refers to engine/explain/inspect.
void bindInspector(const emscripten::class_<Session>& session);

}  // namespace ribcage::js
