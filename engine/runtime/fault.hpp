#pragma once

#include <string>

#include "runtime/exception.hpp"
#include "runtime/runtime.hpp"
#include "syntax/messages.hpp"

namespace ribcage {

// Each throws a Diagnostic without a span: whoever runs the program knows where it is.
[[noreturn]] void fail(ErrorKind kind, std::string_view message, std::string_view hint = {});
[[noreturn]] void failOnLimit(std::string limit, std::string message, std::string hint = {});

// These are shared by the machine and the rewriter, so that both models say the same.
// `most` is kAnyNumber for a variadic procedure. `name` may be empty.
inline constexpr uint32_t kAnyNumber = UINT32_MAX;
[[noreturn]] void failOnArity(std::string_view name, uint32_t least, uint32_t most, size_t given,
                              std::string hint = {});
[[noreturn]] void failOnClosureArity(const Program& program, const Node& lambda, size_t given);
[[noreturn]] void failOnNonProcedure(const Runtime& runtime, const Node& call, Value callee);
[[noreturn]] void failOnNonBoolean(const Runtime& runtime, const Node& conditional, Value test);
[[noreturn]] void failOnNoClause(const Program& program);
[[noreturn]] void failOnUnassigned(const Node& variable);
[[noreturn]] void failOnUnpack(const Runtime& runtime, const Node& unpack, Value list);
Diagnostic stepLimit(uint64_t steps);

// "the number 3", "the empty list", "the procedure <Closure (x) x>": for messages, so short.
std::string describe(const Runtime& runtime, Value value);

}  // namespace ribcage
