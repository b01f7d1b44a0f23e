#include "languages/scheme/course/library.hpp"

#include <algorithm>

namespace ribcage::course {
namespace {

// Made by embed_library.cmake: kLibraryFiles and kLibraryEntries.
#include "scheme_library.inc"

}  // namespace

std::span<const LibraryFile> libraryFiles() { return kLibraryFiles; }
std::span<const LibraryEntry> libraryEntries() { return kLibraryEntries; }

const LibraryEntry* findInLibrary(std::string_view name) {
  const auto* found =
      std::lower_bound(std::begin(kLibraryEntries), std::end(kLibraryEntries), name,
                       [](const LibraryEntry& entry, std::string_view key) { return entry.name < key; });
  return found != std::end(kLibraryEntries) && found->name == name ? found : nullptr;
}

}  // namespace ribcage::course
