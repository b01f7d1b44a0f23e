#pragma once

#include <map>
#include <memory>
#include <string>

#include "explain/session.hpp"

namespace ribcage {

using Switches = std::map<std::string, std::string>;

inline std::unique_ptr<Session> runOnMachine(const std::string& language, const std::string& source,
                                             Switches options = {}, Limits limits = {},
                                             TimelineSettings settings = {}) {
  auto session = std::make_unique<Session>(
      Request{.language = language, .source = source, .options = std::move(options), .limits = limits},
      settings);
  session->finish();
  return session;
}

inline std::unique_ptr<Session> runBySubstitution(const std::string& language, const std::string& source,
                                                  Switches options = {}, Limits limits = {},
                                                  TimelineSettings settings = {}) {
  options["model"] = "substitution";
  return runOnMachine(language, source, std::move(options), limits, settings);
}

// The last value, or the kind of error.
inline std::string answerOf(const Session& session) {
  if (session.error()) return std::string("error: ") + idOf(session.error()->kind);
  return session.recording()->transcript().lastValue().value_or("no value");
}

// All that the two models must agree on.
inline std::string outcomeOf(const Session& session) {
  std::string outcome = answerOf(session);
  if (const auto& error = session.error()) {
    outcome += " at " + std::to_string(error->span.begin) + "-" + std::to_string(error->span.end) + ": " +
               error->message;
  }
  if (session.recording() == nullptr) return outcome;
  const Transcript& transcript = session.recording()->transcript();
  for (const Transcript::FormValue& value : transcript.values()) outcome += "\nvalue " + value.text;
  return outcome + "\nchecks " + std::to_string(transcript.checksPassed()) + "/" +
         std::to_string(transcript.checksFailed()) + "\noutput " + transcript.output();
}

}  // namespace ribcage
