#pragma once

#include <functional>

#include "languages/scheme/course/forms.hpp"

namespace ribcage::course {

// Gives the body, once the parameters are in sight.
using Body = std::function<Node*()>;

// As `procedure`, for a body that is more than a run of forms.
Node* procedureAround(Translator& t, const Datum& form, const Datum& source, size_t first, Span bodySpan,
                      Role role, const Body& body);

// Has each call of the lambda checked against the signature, and its arguments put in order.
void matchArgumentsOf(Translator& translator, Node& lambda, Signature signature);

}  // namespace ribcage::course
