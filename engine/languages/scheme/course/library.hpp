#pragma once

#include <cstdint>
#include <span>
#include <string_view>

// The part of `scheme` that is written in Scheme. The build embeds the files of library/.
namespace ribcage::course {

struct LibraryFile {
  std::string_view name;
  std::string_view text;
};

struct LibraryEntry {
  std::string_view name;
  uint32_t file = 0;
  uint32_t offset = 0;  // of its `(define`
};

std::span<const LibraryFile> libraryFiles();
std::span<const LibraryEntry> libraryEntries();  // in order of name
const LibraryEntry* findInLibrary(std::string_view name);

// Such a built-in serves the library and the expansions, and no program can name it.
inline bool isPrivate(std::string_view name) { return name.starts_with('%'); }

}  // namespace ribcage::course
