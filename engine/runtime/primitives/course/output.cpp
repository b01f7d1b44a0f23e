// Printing, formatting and `error`.
#include "runtime/numbers.hpp"
#include "runtime/primitives/course/notation.hpp"
#include "runtime/primitives/course/tables.hpp"
#include "syntax/characters.hpp"
#include "syntax/messages.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kErrorBytes = 10'000;

// A string is taken whole: only other values are cut at the limit on printing.
void appendShown(Runtime& runtime, std::string& text, Value value, Style style) {
  const size_t before = text.size();
  text +=
      style == Style::Display && value.is(Tag::String) ? runtime.utf8Of(value) : show(runtime, value, style);
  runtime.heap.charge(text.size() - before);
  // As a string it would take four bytes for each character.
  if (text.size() > runtime.program.limits.memoryBytes / 16) {
    failOnLimit("memory", "This text is too long for the memory limit.");
  }
}

void appendDirective(Runtime& runtime, std::string& text, char directive, const Arguments& args,
                     size_t index) {
  switch (directive) {
    case 'a':
    case 'c': return appendShown(runtime, text, args[index], Style::Display);
    case 's': return appendShown(runtime, text, args[index], Style::Write);
    case 'v':
    case 'e': return appendShown(runtime, text, args[index], Style::Print);
    case 'b': text += numbers::toString(runtime, args.number(index), 2); return;
    case 'o': text += numbers::toString(runtime, args.number(index), 8); return;
    case 'x': text += numbers::toString(runtime, args.number(index), 16); return;
    default: text += numbers::toString(runtime, args.number(index)); return;
  }
}

std::string formatted(Runtime& runtime, const Arguments& args, size_t index) {
  std::optional<std::string> text = fillFormat(runtime, args, index);
  if (!text) {
    fail(ErrorKind::Arity,
         phrase("The format string of `{}` does not fit the {} after it.", args.name,
                counted(args.size() - index - 1, "argument")),
         "Each `~a`, `~s` or `~v` takes one argument; `~n` and `~%` end a line, and `~~` is a tilde.");
  }
  return std::move(*text);
}

// There is one port, which is where all output goes.
void expectPort(const Runtime& runtime, const Arguments& args, size_t index) {
  if (args.size() <= index) return;
  const Value port = args[index];
  const Value type = port.is(Tag::Record) ? runtime.heap.items(port)[kRecordType] : kFalse;
  if (!type.is(Tag::Symbol) || runtime.nameOf(type) != "%output-port") {
    args.reject(
        index, "an output port",
        args.name.starts_with("display") ? "It shows one value. For several, call it once for each." : "");
  }
}

template <Style style, bool endsLine>
Value output(Runtime& runtime, const Arguments& args) {
  expectPort(runtime, args, 1);
  runtime.transcript.write(show(runtime, args[0], style));
  if (endsLine) runtime.transcript.write("\n");
  return kVoid;
}

template <Style style>
Value outputPretty(Runtime& runtime, const Arguments& args) {
  expectPort(runtime, args, 1);
  runtime.transcript.write(showPretty(runtime, args[0], style) + "\n");
  return kVoid;
}

Value newline(Runtime& runtime, const Arguments& args) {
  expectPort(runtime, args, 0);
  runtime.transcript.write("\n");
  return kVoid;
}

template <size_t formatIndex>
Value printFormatted(Runtime& runtime, const Arguments& args) {
  if (formatIndex > 0) expectPort(runtime, args, 0);
  runtime.transcript.write(formatted(runtime, args, formatIndex));
  return kVoid;
}

// MIT Scheme and Guile put #f first for a string, or #t for output.
Value format(Runtime& runtime, const Arguments& args) {
  const bool hasDestination = args.size() > 1 && args[0].isBoolean();
  const std::string text = formatted(runtime, args, hasDestination ? 1 : 0);
  if (args[0] != kTrue) return runtime.makeString(text);
  runtime.transcript.write(text);
  return kVoid;
}

template <Style style>
Value toString(Runtime& runtime, const Arguments& args) {
  std::string text;
  for (size_t i = 0; i < args.size(); ++i) {
    if (i > 0 && style != Style::Display) text += ' ';
    appendShown(runtime, text, args[i], style);
  }
  return runtime.makeString(text);
}

// Racket's forms, and where they would fail, MIT Scheme's: the message, then the irritants.
std::string errorMessage(Runtime& runtime, const Arguments& args) {
  std::string text = args[0].isFalse() ? "error" : show(runtime, args[0], Style::Display);
  size_t next = 1;
  if (args[0].is(Tag::Symbol) || args[0].isFalse()) {
    if (args.size() == 1) return args[0].isFalse() ? text : "error: " + text;
    text += ':';
    if (args[1].is(Tag::String)) {
      if (const auto filled = fillFormat(runtime, args, 1)) return text + " " + *filled;
      text += " " + runtime.utf8Of(args[next++]);
    }
  }
  for (; next < args.size() && text.size() <= kErrorBytes; ++next) {
    text += " " + quoteInMessage(runtime, args[next], Style::Print);
  }
  return text;
}

Value error(Runtime& runtime, const Arguments& args) {
  const std::string text = errorMessage(runtime, args);
  raiseError(runtime, text.size() > kErrorBytes ? std::string(utf8Prefix(text, kErrorBytes)) + "…" : text,
             args.values, args.name == "raise-user-error");
}

Value messageOfError(Runtime& runtime, const Arguments& args) {
  return runtime.makeString(std::string(utf8Prefix(errorMessage(runtime, args), kErrorBytes)));
}

constexpr Primitive kOutputTable[] = {
    {"display", 1, 2, output<Style::Display, false>},
    {"write", 1, 2, output<Style::Write, false>},
    {"print", 1, 2, output<Style::Print, false>},
    {"write-string", 1, 2, output<Style::Display, false>},
    {"write-char", 1, 2, output<Style::Display, false>},
    {"displayln", 1, 2, output<Style::Display, true>},
    {"writeln", 1, 2, output<Style::Write, true>},
    {"write-line", 1, 2, output<Style::Write, true>},
    {"println", 1, 2, output<Style::Print, true>},
    {"newline", 0, 1, newline},
    {"pp", 1, 2, outputPretty<Style::Write>},
    {"pretty-write", 1, 2, outputPretty<Style::Write>},
    {"pretty-display", 1, 2, outputPretty<Style::Display>},
    {"pretty-print", 1, 2, outputPretty<Style::Print>},
    {"eopl:pretty-print", 1, 2, outputPretty<Style::Print>},
    {"printf", 1, kAnyNumber, printFormatted<0>},
    {"eopl:printf", 1, kAnyNumber, printFormatted<0>},
    {"eprintf", 1, kAnyNumber, printFormatted<0>},
    {"fprintf", 2, kAnyNumber, printFormatted<1>},
    {"format", 1, kAnyNumber, format},
    {"~a", 0, kAnyNumber, toString<Style::Display>},
    {"~s", 0, kAnyNumber, toString<Style::Write>},
    {"~v", 0, kAnyNumber, toString<Style::Print>},
    {"error", 1, kAnyNumber, error},
    {"%error-message", 1, kAnyNumber, messageOfError},
    {"eopl:error", 1, kAnyNumber, error},
    {"raise-user-error", 1, kAnyNumber, error},
};

}  // namespace

std::optional<std::string> fillFormat(Runtime& runtime, const Arguments& args, size_t index) {
  runtime.heap.charge(args.string(index).size());
  const std::string pattern = runtime.utf8Of(args[index]);
  std::string text;
  size_t next = index + 1;
  for (size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] != '~') {
      text += pattern[at];
      continue;
    }
    if (++at == pattern.size()) return std::nullopt;
    const char directive = lowerCase(pattern[at]);
    if (directive == 'n' || directive == '%' || directive == '~') {
      text += directive == '~' ? '~' : '\n';
    } else if (isSpace(directive)) {
      while (at + 1 < pattern.size() && isSpace(pattern[at + 1])) ++at;
    } else if (std::string_view("asvecboxd").find(directive) != std::string_view::npos &&
               next < args.size()) {
      appendDirective(runtime, text, directive, args, next++);
    } else {
      return std::nullopt;
    }
  }
  if (next != args.size()) return std::nullopt;
  return text;
}

PrimitiveTable outputTable() { return kOutputTable; }

}  // namespace ribcage::course
