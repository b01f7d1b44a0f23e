#include "core/node_text.hpp"

#include "syntax/datum_text.hpp"
#include "syntax/messages.hpp"
#include "syntax/utf8.hpp"

namespace ribcage {
namespace {

class LineWriter {
 public:
  LineWriter(const Program& program, size_t maxBytes) : program_(program), maxBytes_(maxBytes) {}

  void write(const Datum& datum, const Blanks& blanks) {
    if (const auto blank = blanks.find(datum.id); datum.id != 0 && blank != blanks.end()) {
      text_ += blank->second;
    } else if (!datum.isCompound()) {
      text_ += spellingOf(program_, datum);
    } else if (const std::string_view mark = quotationMarkOf(datum); !mark.empty()) {
      text_ += mark;
      if (!isFull()) write(datum.items[1], blanks);
    } else {
      text_ += openerOf(datum);
      for (size_t i = 0; i < datum.items.size() && !isFull(); ++i) {
        if (i > 0)
          text_ += datum.kind == Datum::Kind::DottedList && i + 1 == datum.items.size() ? " . " : " ";
        write(datum.items[i], blanks);
      }
      text_ += closerOf(datum);
    }
  }

  void write(const Node& node) {
    if (node.origin.role != Origin::Role::Body) return write(*node.origin.form, {});
    for (size_t i = 0; i < node.children.size() && !isFull(); ++i) {
      if (i > 0) text_ += ' ';
      write(*node.children[i]);
    }
  }

  std::string finish() const { return isFull() ? std::string(utf8Prefix(text_, maxBytes_)) + "…" : text_; }

 private:
  bool isFull() const { return text_.size() > maxBytes_; }

  const Program& program_;
  size_t maxBytes_;
  std::string text_;
};

}  // namespace

std::string oneLine(const Program& program, const Node& node, size_t maxBytes) {
  if (node.origin.isTyped()) return oneLine(program.sources, node.span, maxBytes);
  LineWriter writer(program, maxBytes);
  writer.write(node);
  return writer.finish();
}

std::string oneLine(const Program& program, const Datum& datum, size_t maxBytes, const Blanks& blanks) {
  LineWriter writer(program, maxBytes);
  writer.write(datum, blanks);
  return writer.finish();
}

std::string bodyOnOneLine(const Program& program, const Node& lambda, size_t maxBytes) {
  if (lambda.origin.isTyped()) return oneLine(program.sources, lambda.bodySpan, maxBytes);
  return oneLine(program, *lambda.body(), maxBytes);
}

std::string spellingOf(const Program& program, const Datum& atom) {
  const auto found = program.introducedNames.find(atom.id);
  if (found == program.introducedNames.end()) return atomText(atom);
  return atomText({.kind = Datum::Kind::Symbol, .text = found->second});
}

void traceToMacro(const Program& program, Diagnostic& error) {
  if (error.kind == ErrorKind::Limit || error.kind == ErrorKind::User) return;
  for (const Expansion& expansion : program.expansions) {
    if (expansion.use->span != error.span) continue;
    const SourceFile& file = program.sources[expansion.rule.file];
    const std::string line = std::to_string(file.position(expansion.rule.begin).line);
    const bool isElsewhere = expansion.rule.file != error.span.file && !file.name().empty();
    error.hint += phrase("{}This is in what `{}` expands into, by its rule on line {}{}.",
                         error.hint.empty() ? "" : " ", excerpt(expansion.use->items[0].text), line,
                         isElsewhere ? phrase(" of `{}`", excerpt(file.name())) : "");
    return;
  }
}

}  // namespace ribcage
