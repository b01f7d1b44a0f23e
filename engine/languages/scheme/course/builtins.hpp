#pragma once

#include <optional>
#include <unordered_map>

#include "languages/scheme/course/library.hpp"
#include "languages/scheme/course/nodes.hpp"

namespace ribcage::course {

inline constexpr const char* kLibraryName = "<library>";

// The built-ins, primitives and definitions of the library alike, and which of them the program reaches.
class BuiltinTable {
 public:
  BuiltinTable(Program& program, NodeMaker& make) : program_(program), make_(make) {}

  bool has(std::string_view name) { return find(name) != nullptr; }
  bool isReached(std::string_view name) const;

  Node* variable(std::string_view name);
  Node* apply(std::string_view name, Nodes operands);
  uint32_t globalOf(std::string_view name);
  // The program's own global holds the built-in of its name, if there is one, until it is given a value.
  void standInFor(uint32_t global);

  // A definition of the library that has been reached and is still to be translated; null if none is.
  const LibraryEntry* takeReachedEntry();

 private:
  struct Builtin {
    const Primitive* primitive = nullptr;
    const LibraryEntry* entry = nullptr;
    std::optional<uint32_t> global;
    bool reached = false;
  };

  Builtin* find(std::string_view name);

  Program& program_;
  NodeMaker& make_;
  std::unordered_map<std::string, Builtin> builtins_;
  std::vector<const LibraryEntry*> reachedEntries_;
};

}  // namespace ribcage::course
