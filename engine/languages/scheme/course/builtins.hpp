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
  Node* apply(std::string_view name, NodeList operands);
  uint32_t globalOf(std::string_view name);
  // The program's own global holds the built-in of its name, if there is one, until it is given a value.
  void standInFor(uint32_t global);

  void startMatchingArguments();
  // The program may call any procedure with keywords.
  void expectKeywords();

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
  void reach(Builtin& builtin, std::string_view name);
  void defineByLibrary(const Builtin& builtin);

  Program& program_;
  NodeMaker& make_;
  std::unordered_map<std::string, Builtin> builtins_;
  std::vector<const LibraryEntry*> reachedEntries_;
  // Those whose definitions in the library only add keywords to their primitives, and are not needed yet.
  std::vector<const Builtin*> awaitingKeywords_;
  bool expectsKeywords_ = false;
};

}  // namespace ribcage::course
