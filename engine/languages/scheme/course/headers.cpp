// What a file's header makes of the rest of it, and what is said of text that we cannot read.
#include <algorithm>

#include "languages/scheme/checks.hpp"
#include "languages/scheme/course/dialects.hpp"
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/linker.hpp"
#include "languages/scheme/course/pitfalls.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

bool quotesName(const Datum& form, const std::string& name) {
  if (startsWith(form, "quote")) return form.items.back().isSymbol(name);
  return std::any_of(form.items.begin(), form.items.end(),
                     [&](const Datum& part) { return quotesName(part, name); });
}

// A file that is one `module` is that module. Forms after it are taken as typed at DrRacket's prompt, unless
// they show that it is one module among others.
bool isOneModule(Data forms) {
  if (forms.empty() || !startsWith(forms[0], "module") || !isModule(forms[0])) return false;
  bool hasOthers = false;
  for (const Datum& form : forms.subspan(1)) {
    hasOthers = hasOthers || isModule(form);
    if (startsWithOneOf(form, {"require", "#%require"}) &&
        (hasOthers || quotesName(form, forms[0].items[1].text)))
      return false;
  }
  return true;
}

[[noreturn]] void refuseBinaryFormat(Span span) {
  failUnsupported(
      span, "DrRacket's binary format",
      "DrRacket uses it for a file with pictures or comment boxes. Remove those, and choose File, "
      "Save Other, Save Definitions As Text.");
}

// Where the reader stopped at a literal that other Schemes have, says so in place of its error.
void refuseIfLiteral(std::string_view text, Span span) {
  constexpr std::pair<std::string_view, const char*> kLiterals[] = {
      {"#\"", "A byte string (`#\"…\"`)"},        {"#rx#\"", "A byte pattern (`#rx#\"…\"`)"},
      {"#px#\"", "A byte pattern (`#px#\"…\"`)"}, {"#u8(", "A bytevector (`#u8(…)`)"},
      {"#vu8(", "A bytevector (`#vu8(…)`)"},      {"#&", "A box literal (`#&`)"},
      {"#s(", "A struct literal (`#s(…)`)"},      {"#fl(", "A vector of floats (`#fl(…)`)"},
      {"#hash", "This kind of `#hash` literal"}};
  for (const auto& [start, what] : kLiterals) {
    if (text.starts_with(start)) failUnsupported(span, what);
  }
  const size_t mark = text.find_first_not_of("0123456789", 1);
  if (!text.starts_with('#') || mark == 1 || mark == std::string_view::npos) return;
  if (text[mark] == '(') failUnsupported(span, "A vector literal with a length", "Use `make-vector`.");
  if (text[mark] == '=' || text[mark] == '#')
    failUnsupported(span, "A datum label (`#0=`)", "Make a cycle with `set-cdr!`.");
}

}  // namespace

bool isModule(const Datum& form) {
  return startsWithOneOf(form, {"module", "module*"}) && form.items.size() >= 3 && form.items[1].isSymbol() &&
         form.items[2].text != "#f";
}

std::string Linker::languageOf(const Datum& module) const {
  const Datum& language = module.items[2];
  return checkLanguage(libraryName(language), phrase("The language `{}`", excerpt(textOfPath(language))),
                       language.span);
}

Linker::File Linker::fileOf(Reading reading, uint32_t source) {
  const auto textFrom = [&](Span span) {
    return std::string_view(t_.program.sources[span.file].text()).substr(span.begin);
  };
  const Span headerSpan = reading.headerSpan;
  const std::string_view typed = textFrom(headerSpan).substr(0, headerSpan.end - headerSpan.begin);
  if (typed.find("wxme") != std::string_view::npos) refuseBinaryFormat(headerSpan);
  if (textFrom({source}).starts_with("WXME0")) refuseBinaryFormat({source, 0, 4});

  File file{.hasTeachpacks = typed.find("\"teachpack\"") != std::string_view::npos};
  std::vector<Datum>& data = reading.data;
  const bool isWrapped = typed.empty() && isOneModule(data);
  if (!typed.empty()) file.header = checkLanguage(reading.header, phrase("`{}`", excerpt(typed)), headerSpan);
  // The reader may have stopped inside the module's language.
  if (isWrapped && data[0].items[2].span.end > 0) file.header = languageOf(data[0]);
  if (reading.error) {
    refuseIfLiteral(textFrom(reading.error->span), reading.error->span);
    throw Diagnostic(*reading.error);
  }
  if (isWrapped) {
    Datum module = std::move(data[0]);
    data.erase(data.begin());
    data.insert(data.begin(), std::make_move_iterator(module.items.begin() + 3),
                std::make_move_iterator(module.items.end()));
  }
  dropPrompts(t_.program, data);
  for (TopLevelForm& form : splitChecks(t_.program.sources, std::move(data))) {
    file.entries.push_back({&t_.program.keep(std::move(form.form)),
                            form.expected ? &t_.program.keep(std::move(*form.expected)) : nullptr});
  }
  return file;
}

}  // namespace ribcage::course
