#pragma once

#include "explain/diagram/scene.hpp"

namespace ribcage::diagram {

// The picture in sentences, one to a line: for a terminal, and for a screen reader.
std::string asText(const Picture& picture);
// A file that needs no style sheet; `description` is its text form.
std::string asSvg(const Scene& scene, std::string_view description);
// A whole LaTeX document, whose tikzpicture can be copied out.
std::string asTikz(const Scene& scene);
// `Diagram` of the JavaScript API.
std::string asJson(const Picture& picture, const Scene& scene, const Sources& sources);

}  // namespace ribcage::diagram
