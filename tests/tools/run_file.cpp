// Prints a program's Result natively, where a debugger and the sanitizers can watch.
#include <iostream>

#include "support/corpus.hpp"

namespace {

// A line for each program of the corpus, to compare with what the WebAssembly gives.
void printCorpus() {
  for (const std::string& path : ribcage::corpus::paths()) {
    ribcage::Session session(ribcage::corpus::read(path).request);
    session.finish();
    std::cout << R"({"path":")" << path << R"(","result":)" << session.result();
    std::cout << R"(,"middle":)" << session.state(session.length() / 2) << "}\n";
  }
}

}  // namespace

int main(int count, char** given) try {
  const std::vector<std::string> words(given + 1, given + count);
  if (words.size() == 1 && words[0] == "--corpus") {
    printCorpus();
    return 0;
  }
  if (words.size() < 2)
    throw std::runtime_error("Usage: run_file LANGUAGE FILE [option=value...] | --corpus");
  ribcage::Request request = ribcage::corpus::read(words[1], words[0]).request;
  for (size_t index = 2; index < words.size(); ++index) {
    const size_t equals = words[index].find('=');
    request.options[words[index].substr(0, equals)] = words[index].substr(equals + 1);
  }
  ribcage::Session session(request);
  session.finish();
  std::cout << session.result() << '\n';
  return session.error() ? 1 : 0;
} catch (const std::runtime_error& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
