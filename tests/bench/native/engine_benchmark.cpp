#include <benchmark/benchmark.h>

#include "explain/session.hpp"
#include "runtime/printer.hpp"

namespace ribcage {
namespace {

Request fibonacci(int n) {
  return {"l2", "(define fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))) (fib " +
                    std::to_string(n) + ")"};
}

Value countedList(Runtime& runtime, int64_t length) {
  Value list = kNull;
  for (int64_t i = 0; i < length; ++i) list = runtime.heap.cons(Value::fixnum(i), list);
  return list;
}

void loadDefinitions(benchmark::State& state) {
  Request request{"l3"};
  for (int64_t i = 0; i < state.range(0); ++i)
    request.source += "(define f" + std::to_string(i) + " (lambda (x) (+ x 1)))\n";
  while (state.KeepRunning()) benchmark::DoNotOptimize(load(request));
  state.SetComplexityN(state.range(0));
}
BENCHMARK(loadDefinitions)->RangeMultiplier(10)->Range(100, 10'000)->Complexity();

void runSteps(benchmark::State& state, TimelineSettings settings) {
  int64_t steps = 0;
  while (state.KeepRunning()) {
    Session session(fibonacci(24), settings);
    session.finish();
    steps += static_cast<int64_t>(session.length());
  }
  state.SetItemsProcessed(steps);
}
BENCHMARK_CAPTURE(runSteps, plain, {.keepsCheckpoints = false});
BENCHMARK_CAPTURE(runSteps, recorded, {});
BENCHMARK_CAPTURE(runSteps, oneAtATime, {.pausesAtEveryStep = true});

void seekAnywhere(benchmark::State& state) {
  Session session(fibonacci(32));
  session.finish();
  uint64_t step = 0;
  while (state.KeepRunning()) {
    step = (step + session.length() * 618 / 1000 + 1) % session.length();
    benchmark::DoNotOptimize(session.timeline()->seek(step).steps());
  }
}
BENCHMARK(seekAnywhere);

void collectList(benchmark::State& state) {
  const Program program;
  Runtime runtime(program);
  Value list = countedList(runtime, state.range(0));
  while (state.KeepRunning()) runtime.heap.collect({{&list, 1}}, 0);
  state.SetComplexityN(state.range(0));
}
BENCHMARK(collectList)->RangeMultiplier(10)->Range(10'000, 1'000'000)->Complexity();

void printList(benchmark::State& state) {
  const Program program;
  Runtime runtime(program);
  const Value list = countedList(runtime, state.range(0));
  while (state.KeepRunning()) benchmark::DoNotOptimize(print(runtime, list, program.limits.printedBytes));
  state.SetComplexityN(state.range(0));
}
BENCHMARK(printList)->RangeMultiplier(10)->Range(1000, 100'000)->Complexity();

}  // namespace
}  // namespace ribcage
