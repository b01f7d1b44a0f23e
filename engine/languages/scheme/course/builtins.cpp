#include "languages/scheme/course/builtins.hpp"

#include "runtime/primitive.hpp"

namespace ribcage::course {

BuiltinTable::Builtin* BuiltinTable::find(std::string_view name) {
  if (name.empty()) return nullptr;
  const auto [entry, isNew] = builtins_.try_emplace(std::string(name));
  Builtin& found = entry->second;
  if (isNew) {
    found.primitive = findPrimitive(PrimitiveSet::Basic, name);
    if (found.primitive == nullptr) found.primitive = findPrimitive(PrimitiveSet::Course, name);
    found.entry = findInLibrary(name);
  }
  return found.primitive != nullptr || found.entry != nullptr ? &found : nullptr;
}

bool BuiltinTable::isReached(std::string_view name) const {
  const auto found = builtins_.find(std::string(name));
  return found != builtins_.end() && found->second.reached;
}

void BuiltinTable::reach(Builtin& builtin, std::string_view name) {
  builtin.reached = true;
  if (name == "keyword-apply" || name == "eval") expectKeywords();
}

uint32_t BuiltinTable::globalOf(std::string_view name) {
  Builtin& found = *find(name);
  reach(found, name);
  if (found.global) return *found.global;
  found.global = static_cast<uint32_t>(program_.globals.size());
  Global& global = program_.globals.emplace_back();
  global.name = name;
  global.module = kLibraryName;
  global.library = true;
  global.primitive = found.primitive;
  if (found.entry == nullptr) return *found.global;
  // A primitive that takes any number of arguments can lack only keywords.
  if (found.primitive != nullptr && found.primitive->most == kAnyNumber && !expectsKeywords_) {
    awaitingKeywords_.push_back(&found);
  } else {
    defineByLibrary(found);
  }
  return *found.global;
}

void BuiltinTable::defineByLibrary(const Builtin& builtin) {
  Global& global = program_.globals[*builtin.global];
  global.primitive = nullptr;
  global.defined = true;
  reachedEntries_.push_back(builtin.entry);
}

void BuiltinTable::startMatchingArguments() {
  if (program_.argumentMatcher == nullptr) program_.argumentMatcher = find("%match-arguments")->primitive;
}

void BuiltinTable::expectKeywords() {
  startMatchingArguments();
  expectsKeywords_ = true;
  for (const Builtin* builtin : std::exchange(awaitingKeywords_, {})) defineByLibrary(*builtin);
}

void BuiltinTable::standInFor(uint32_t global) {
  const std::string name = program_.globals[global].name;
  Builtin* replaced = isPrivate(name) ? nullptr : find(name);
  if (replaced == nullptr) return;
  reach(*replaced, name);
  if (replaced->entry != nullptr) {
    const uint32_t original = globalOf(name);
    program_.globals[global].fallback = original;
  } else {
    program_.globals[global].primitive = replaced->primitive;
  }
}

Node* BuiltinTable::variable(std::string_view name) {
  Node* use = make_.node(NodeKind::Variable);
  use->name = name;
  use->address.index = globalOf(name);
  return use;
}

Node* BuiltinTable::apply(std::string_view name, NodeList operands) { return apply(name, Nodes(operands)); }

Node* BuiltinTable::apply(std::string_view name, Nodes operands) {
  const Builtin& found = *find(name);
  const Primitive* primitive = found.primitive;
  const bool inlines = primitive != nullptr && primitive->control == Control::None &&
                       (found.entry == nullptr || operands.size() <= primitive->most);
  if (!inlines) operands.insert(operands.begin(), variable(name));
  Node* made = make_.node(inlines ? NodeKind::Primitive : NodeKind::Call, std::move(operands));
  if (inlines) {
    made->primitive = primitive;
    made->name = name;
  }
  return made;
}

const LibraryEntry* BuiltinTable::takeReachedEntry() {
  if (reachedEntries_.empty()) return nullptr;
  const LibraryEntry* entry = reachedEntries_.back();
  reachedEntries_.pop_back();
  return entry;
}

}  // namespace ribcage::course
