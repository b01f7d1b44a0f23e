#include "languages/scheme/course/pitfalls.hpp"

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"
#include "syntax/pasted.hpp"

namespace ribcage::course {
namespace {

void warnOnceInFile(Program& program, Diagnostic warning) {
  for (const Diagnostic& earlier : program.warnings) {
    if (earlier.span.file == warning.span.file && earlier.message == warning.message) return;
  }
  program.warnings.push_back(std::move(warning));
}

}  // namespace

void dropPrompts(Program& program, std::vector<Datum>& forms) {
  const auto sharesLineWithNext = [&](size_t i) {
    if (i + 1 >= forms.size()) return false;
    const Span one = forms[i].span;
    const Span next = forms[i + 1].span;
    const SourceFile& file = program.sources[one.file];
    return one.file == next.file && file.position(one.end).line == file.position(next.begin).line;
  };
  bool isTranscript = false;
  std::vector<Datum> kept;
  for (size_t i = 0; i < forms.size(); ++i) {
    const bool startsLine = forms[i].isSymbol(">") && (i == 0 || !sharesLineWithNext(i - 1));
    if (startsLine && !isTranscript && sharesLineWithNext(i) && !forms[i + 1].isSymbol("-->")) {
      isTranscript = true;
      program.warnings.push_back(pastedPrompt(forms[i].span, ">"));
    }
    if (!startsLine || !isTranscript) kept.push_back(std::move(forms[i]));
  }
  forms = std::move(kept);
}

void warnIfEagerDelay(Program& program, const Datum& form) {
  if (!startsWith(form, "define") || form.items.size() < 3) return;
  const Datum& head = form.items[1];
  const Datum& value = form.items[2];
  const Datum& name = head.items.empty() ? head : head.items[0];
  if (!name.isSymbol("cons-stream") && !name.isSymbol("stream-cons") && !name.isSymbol("delay")) return;
  if (&name == &head && !startsWith(value, "lambda") && !startsWith(value, "λ") && !value.isSymbol("cons"))
    return;
  warnOnceInFile(
      program,
      {ErrorKind::Type,
       phrase("As a procedure, `{}` delays nothing: a call evaluates its operands first.", name.text),
       name.span,
       phrase("An endless stream would never be finished. Remove this definition, since `{}` is built in, or "
              "make it a macro with `define-syntax`.",
              name.text)});
}

void warnOfUncheckedContract(Program& program, Span span) {
  warnOnceInFile(program, {ErrorKind::NotInLanguage, "The contracts in this file are not checked.", span,
                           "The program runs as if it had none, so a call that breaks one raises no error."});
}

}  // namespace ribcage::course
