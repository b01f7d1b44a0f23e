#pragma once

#include <map>
#include <string>
#include <vector>

#include "explain/derivation/derivation.hpp"
#include "machine/machine.hpp"

namespace ribcage {

// Names environments (ρ₁ is the frame E1) and stores for a derivation, and remembers what each name means.
class Legend {
 public:
  // The environments and stores that a text names, each with the step at which it does.
  struct Mentions {
    std::vector<std::pair<uint32_t, uint64_t>> frames;
    std::vector<std::pair<uint64_t, uint64_t>> stores;
  };

  // The machine is about to take the derivation's first step; its store is σ₀.
  explicit Legend(const Machine& machine);

  // To be called after each step of a language with a store, before anything is named.
  void noteStoreChange(const Machine& machine);

  std::string environment(const Machine& machine, Value frame, Mentions& mentions);
  std::string value(const Machine& machine, Value value, Mentions& mentions);
  std::string storeBeforeStep(const Machine& machine, Mentions& mentions) const;
  std::string storeAfterStep(const Machine& machine, Mentions& mentions) const;

  std::vector<Definition> definitions(const Mentions& mentions) const;

 private:
  struct Frame {
    std::string text;
    Mentions mentions;
  };

  std::string nameOf(const Machine& machine, Value frame, Mentions& mentions);
  std::string textOfValue(const Machine& machine, Value value, Mentions& mentions);
  void defineNamedFrames(const Machine& machine);
  Frame describe(const Machine& machine, Value frame);
  std::string describeChange(const Machine& machine);
  std::string describeLocations(const Machine& machine, const std::vector<Value>& locations);
  std::string storeSince(uint64_t earlier, uint64_t version) const;

  std::map<uint32_t, Frame> frames_;
  std::vector<Value> undefined_;  // named within the present step, and not described yet
  std::string firstStore_;
  std::vector<std::string> changes_;  // the first so many: changes_[n] makes σₙ₊₁
  std::vector<std::string> forcing_;  // the locations whose thunks are being evaluated
  uint64_t version_ = 0;
  uint64_t versionBeforeStep_ = 0;
  uint32_t locations_;
};

}  // namespace ribcage
