#include "engine/diagram/drawn.hpp"
#include "engine/machine/running.hpp"

namespace ribcage {
namespace {

std::string answerInLittleMemory(const std::string& source) {
  Request request{"scheme", source};
  request.limits.memoryBytes = 1 << 19;
  return Recorded(request).answer();
}

TEST(CourseTables, AgreeWithAnAssociationList) {
  EXPECT_EQ(answerOf("scheme", R"(
    (define (long n) (let ((key (make-vector 1025 0))) (vector-set! key 1024 n) key))
    (define keys (list->vector (append (range -4 12) (map long (range 4)) (map box (range 4)) '(a b "a" (1) 0.5))))
    (define changing (make-hash))
    (define versions
      (for/fold ([versions (list (cons (hash) '()))]) ([round 400])
        (let* ((key (vector-ref keys (random (vector-length keys)))) (table (caar versions)) (pairs (cdar versions)))
          (cons (cond ((< (random) 0.4) (hash-remove! changing key) (cons (hash-remove table key) (del-assoc key pairs)))
                      (else (hash-set! changing key round) (cons (hash-set table key round) (dict-set pairs key round))))
                versions))))
    (define (agree? table pairs)
      (and (= (hash-count table) (length (hash-keys table)) (length pairs))
           (for/and ([key keys]) (equal? (hash-ref table key #f) (dict-ref pairs key #f)))
           (equal? table ((if (immutable? table) make-immutable-hash make-hash) (shuffle pairs)))))
    (and (agree? changing (cdar versions)) (for/and ([version versions]) (agree? (car version) (cdr version)))))"),
            "#t");
}

// The limit on work would end these if a change took time in proportion to the size.
TEST(CourseTables, ChangeQuicklyWithAnyKindOfKey) {
  for (const char* table : {"(hash)", "(hasheq)"}) {
    for (const char* key : {"i", "(list i)", "(number->string i)", "(* i (expt 2 80))", "(lambda () i)"}) {
      Request request{"scheme",
                      phrase("(hash-count (for/fold ([h {}]) ([i 30000]) (hash-set h {} i)))", table, key)};
      request.limits.steps = 1'000'000;
      EXPECT_EQ(Recorded(request).answer(), "30000") << request.source;
    }
  }
}

TEST(CourseTables, KnowIdentitiesAfterASeek) {
  Request request{
      "scheme",
      "(define keys (build-list 9 list))"
      "(define kept (for/fold ([s (seteq)]) ([i 3000]) (set-remove (set-add s (list-ref keys (random 9)))"
      "                                                            (list-ref keys (random 9)))))"
      "kept"};
  const Recorded run(request);
  ASSERT_FALSE(run.error());
  const Loaded loaded = load(request);
  Machine stepped(*loaded.program);
  while (stepped.steps() < run.length() - 9) stepped.step();
  run.at(5);
  EXPECT_EQ(fingerprint(run.at(stepped.steps())), fingerprint(stepped));
}

TEST(CourseTables, AreDrawnAsTheirEntries) {
  diagram::Drawn run("scheme", "(define h (hash 'a 1 'b (set 2 3)))");
  EXPECT_NE(run.text(run.end()).find("hash, a 1, b "), std::string::npos) << run.text(run.end());
  EXPECT_NE(run.text(run.end()).find("set, 2, 3"), std::string::npos) << run.text(run.end());
}

TEST(CourseTables, AreCutShortIfTooLargeToList) {
  Request request{"scheme", "(list (for/set ([i 5000]) i))"};
  request.limits.printedBytes = 100;
  EXPECT_EQ(Recorded(request).answer(), "(#<set:…");
}

TEST(CourseLoops, RunInConstantSpace) {
  EXPECT_EQ(answerInLittleMemory("(for/last ([i 50000] [c (in-cycle \"ab\")]) i)"), "49999");
  EXPECT_EQ(answerInLittleMemory("(for/hash ([i 50000]) (values 0 i))"), "#hash((0 . 49999))");
  EXPECT_EQ(
      answerInLittleMemory("(stream-first (for*/stream ([i (in-naturals)] [j 1] #:when (> i 50000)) i))"),
      "50001");
  EXPECT_EQ(answerInLittleMemory("(define (from n) (stream-cons n (from (+ n 1))))"
                                 "(for/first ([i (from 0)] #:when (> i 50000)) i)"),
            "50001");
}

// Links hold step numbers.
TEST(CourseLoops, TakeTheStepsThatTheyAlwaysHave) {
  EXPECT_EQ(Recorded({"scheme", "(for* ([i 3] [c '(1 2)] #:when (odd? i)) (let ((q i)) q))"}).length(), 44U);
  EXPECT_EQ(Recorded({"scheme", "(for/fold ([a 0] [b 1]) ([i 5] #:break (= i 3)) (values b a))"}).length(),
            38U);
}

}  // namespace
}  // namespace ribcage
