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

uint32_t BuiltinTable::globalOf(std::string_view name) {
  Builtin& found = *find(name);
  found.reached = true;
  if (found.global) return *found.global;
  found.global = static_cast<uint32_t>(program_.globals.size());
  Global& global = program_.globals.emplace_back();
  global.name = name;
  global.module = kLibraryName;
  global.library = true;
  global.defined = found.entry != nullptr;
  if (found.entry != nullptr) {
    reachedEntries_.push_back(found.entry);
  } else {
    global.primitive = found.primitive;
  }
  return *found.global;
}

void BuiltinTable::standInFor(uint32_t global) {
  const std::string name = program_.globals[global].name;
  Builtin* replaced = isPrivate(name) ? nullptr : find(name);
  if (replaced == nullptr) return;
  replaced->reached = true;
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
