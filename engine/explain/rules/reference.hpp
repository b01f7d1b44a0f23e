#pragma once

#include <string>

namespace ribcage {

// The text of docs/reference.md.
std::string referenceMarkdown();

}  // namespace ribcage
