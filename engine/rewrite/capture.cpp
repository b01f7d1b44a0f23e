#include "rewrite/term.hpp"
#include "runtime/primitive.hpp"

namespace ribcage::rewrite {
namespace {

// A name that lies further into an argument than this is past what is ever printed.
constexpr uint32_t kSearchedParts = 20'000;

}  // namespace

std::optional<Terms::Captor> Terms::findCaptor(Value body, const Scope& scope,
                                               std::span<const Value> arguments) const {
  if (level(body) != names_.of(scope).level) return std::nullopt;
  if (const Scope* inner = node(body).scope) {
    const bool coversAll = kind(body) == NodeKind::Letrec;
    const std::vector<Names::BinderFacts>& binders = names_.of(*inner).binders;
    for (uint32_t i = 0; i < binders.size(); ++i) {
      for (uint32_t parameter = 0; parameter < arguments.size(); ++parameter) {
        if ((mentions(arguments[parameter]) & Names::setOf(binders[i].name)) != 0 &&
            uses(coversAll ? body : this->body(body), scope, parameter) &&
            isFreeIn(arguments[parameter], inner->binders[i].name, suffix(body, i))) {
          return Captor{body, i};
        }
      }
    }
  }
  for (uint32_t i = 0; i < count(body); ++i) {
    if (auto captor = findCaptor(child(body, i), scope, arguments)) return captor;
  }
  return std::nullopt;
}

bool Terms::uses(Value term, const Scope& scope, uint32_t index) const {
  if (level(term) != names_.of(scope).level) return false;
  if (refersTo(term, scope) && node(term).address.index == index) return true;
  for (uint32_t i = 0; i < count(term); ++i) {
    if (uses(child(term, i), scope, index)) return true;
  }
  return false;
}

bool Terms::isFreeIn(Value term, const std::string& name, uint32_t suffix) const {
  const NameSet wanted = names_.setOf(name);
  std::vector<Value> waiting = {term};
  for (uint32_t searched = 0; !waiting.empty() && searched < kSearchedParts; ++searched) {
    const Value part = waiting.back();
    waiting.pop_back();
    if (part.is(Tag::Primitive) && suffix == 0 && primitiveOf(part).name == name) return true;
    if (part.isPair()) {
      waiting.insert(waiting.end(), {heap_.cdr(part), heap_.car(part)});
    } else if (part.is(Tag::Vector) || part.is(Tag::Record)) {
      const std::span<const Value> items = heap_.items(part);
      for (size_t i = std::min<size_t>(items.size(), kSearchedParts - searched); i-- > 0; ++searched) {
        waiting.push_back(items[i]);
      }
    }
    if ((mentions(part) & wanted) == 0) continue;
    if (is(part, NodeKind::Constant)) {
      waiting.push_back(detail(part));
      continue;
    }
    const Node& origin = node(part);
    if (names_.of(origin).mentions != 0 && origin.name == name && !detail(part).isFixnum()) {
      if ((isDefinition(detail(part)) ? definition(detail(part)).suffix : 0) == suffix) return true;
    }
    for (uint32_t i = count(part); i-- > 0;) waiting.push_back(child(part, i));
  }
  return false;
}

}  // namespace ribcage::rewrite
