#include "engine/machine/running.hpp"

// The sanitizers' allocator reports every malloc in the process; a build without them has no such hook.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" [[gnu::weak]] int __sanitizer_install_malloc_and_free_hooks(void (*onMalloc)(const volatile void*,
                                                                                        size_t),
                                                                       void (*onFree)(const volatile void*));

namespace ribcage {
namespace {

size_t allocations = 0;

TEST(Machine, AStepCallsNoMalloc) {
  if (__sanitizer_install_malloc_and_free_hooks == nullptr) GTEST_SKIP() << "needs AddressSanitizer";
  __sanitizer_install_malloc_and_free_hooks([](const volatile void*, size_t) { ++allocations; },
                                            [](const volatile void*) {});
  const Loaded loaded = load(
      {"l4",
       "(define total 0.5)"
       "(define f (lambda (n) (let ((items (list n (/ n 3) (lambda () n))))"
       "  (set! total (+ total ((car (cdr (cdr items)))))) (equal? items (cons n (cdr items))) (f (+ n 1)))))"
       "(f 1)"});
  Machine machine(*loaded.program);
  machine.runTo(500'000);  // until both spaces of the heap have their size
  const size_t before = allocations;
  EXPECT_GT(before, 0U);
  machine.runTo(800'000);
  while (machine.steps() < 900'000) machine.step();
  EXPECT_EQ(allocations, before);
}

}  // namespace
}  // namespace ribcage
