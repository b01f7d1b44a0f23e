#pragma once

#include <map>
#include <optional>
#include <set>

#include "languages/load.hpp"
#include "languages/scheme/checks.hpp"
#include "languages/scheme/course/translator.hpp"
#include "syntax/reader.hpp"

namespace ribcage::course {

// Follows `load` and `require` before the run, and makes one list of statements from all the files.
// A loaded file joins the top level that loads it. A required one has its own, and runs once, first.
class Linker {
 public:
  Linker(Translator& translator, const Request& request) : t_(translator), request_(request) {}

  void link(Reading main);

 private:
  struct Entry {
    const Datum* form = nullptr;
    const Datum* expected = nullptr;
    bool reported = true;
    const Datum* macroUse = nullptr;  // whose expansion it is a part of
    ScannedForm scanned;
  };
  struct File {
    std::string header;
    std::vector<Entry> entries;
  };
  // A top level whose forms are being gathered.
  struct Unit {
    TopLevel* topLevel = nullptr;
    bool isMain = false;  // its `test` and `main` submodules run
    std::vector<Entry> body;
    std::vector<const Datum*> provides;
    std::map<std::string, std::vector<Entry>> extensions;  // by `module+`
    std::map<std::string, const Datum*> submodules;
    std::map<std::string, Bindings> imports;  // by the text of the module path, for `all-from-out`
    Unit* outer = nullptr;
  };
  struct Imports {
    Bindings names;
    std::optional<std::string> builtinPrefix;  // every built-in is among them too, after this prefix
  };

  // linker.cpp
  File fileOf(Reading reading);
  void build(Unit& unit, const File& file);
  void gather(Unit& unit, Entry entry);
  void gatherSequence(Unit& unit, Entry entry);
  void gatherModuleForm(Unit& unit, const Form& kind, const Datum& form);
  void splice(Unit& unit, const Datum& form);
  void runSubmodules(Unit& unit);
  const TopLevel* moduleAt(const Datum& path);
  const TopLevel& submodule(Unit& unit, const Datum& name);
  void descend(const std::string& key, const Datum& path);

  // files.cpp
  std::optional<std::string> findFile(const Datum& path);
  const File& read(const std::string& key);

  // imports.cpp
  void require(Unit& unit, const Datum& spec);
  Imports importsOf(Unit& unit, const Datum& spec);
  Imports selection(Unit& unit, const Datum& spec);
  Bindings exportsOf(Unit& unit, const Datum& spec);

  Translator& t_;
  const Request& request_;
  std::map<std::string, File> files_;
  std::set<std::string> standIns_;
  std::map<std::string, const TopLevel*> modules_;
  std::vector<std::string> underWay_;
  std::optional<Diagnostic> missing_;
  uint64_t bytesLoaded_ = 0;
  uint64_t moduleFormsSeen_ = 0;
};

}  // namespace ribcage::course
