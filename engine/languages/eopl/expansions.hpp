#pragma once

#include "core/program.hpp"

namespace ribcage {

// Makes a Lambda write a line when it is entered and another when it returns.
void addTracing(Program& program, Node& lambda);

// Gives a Lambda the name that it is bound to, in its trace too. Any other node is left alone.
void nameProcedure(Node& value, const std::string& name);

// `setdynamic`, from the Assign that starts it: assigns, evaluates the body, and puts the old value back.
Node* expandSetDynamic(Program& program, Node& assignment, Node* body, Span span, Span during);

}  // namespace ribcage
