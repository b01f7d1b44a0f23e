#include "languages/scheme/course/course.hpp"

#include <memory>

#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/library.hpp"
#include "languages/scheme/course/linker.hpp"
#include "runtime/primitive.hpp"

namespace ribcage {

void translateCourse(Program& program, const Request& request, Reading main) {
  const auto translator = std::make_shared<course::Translator>(program);
  course::Linker(*translator, request).link(std::move(main));
  translator->finish();
  if (translator->reaches("eval")) {
    program.translateForEval = [translator](Program&, const Datum& form) {
      return translator->forEval(form);
    };
  }
}

Vocabulary courseVocabulary() {
  Vocabulary words;
  for (const auto table : course::formTables()) {
    for (const course::Form& form : table) words.keywords.emplace_back(form.keyword);
  }
  for (const PrimitiveSet set : {PrimitiveSet::Basic, PrimitiveSet::Course}) {
    for (const Primitive* primitive : primitivesIn(set)) {
      if (!course::isPrivate(primitive->name) && course::findInLibrary(primitive->name) == nullptr) {
        words.builtins.emplace_back(primitive->name);
      }
    }
  }
  for (const course::LibraryEntry& entry : course::libraryEntries()) {
    if (!course::isPrivate(entry.name)) words.builtins.emplace_back(entry.name);
  }
  return words;
}

}  // namespace ribcage
