find_package(GTest REQUIRED)

add_library(corpus_reader STATIC support/corpus.cpp)
target_link_libraries(corpus_reader PUBLIC explain)
target_include_directories(corpus_reader PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

add_executable(run_file tools/run_file.cpp)
target_link_libraries(run_file PRIVATE corpus_reader)

# One test program for each folder of tests/engine.
file(GLOB suites CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/engine engine/*)
foreach(suite ${suites})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS engine/${suite}/*.cpp)
  if(sources)
    add_executable(${suite}_tests ${sources})
    unite_by_folder(${suite}_tests)
    target_link_libraries(${suite}_tests PRIVATE corpus_reader GTest::gtest_main)
    add_test(NAME ${suite} COMMAND ${suite}_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endforeach()

# The longest start first, so that no core waits at the end.
set_tests_properties(stress rewrite PROPERTIES COST 100)

if(RIBCAGE_FUZZ)
  file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.cpp)
  foreach(source ${fuzzers})
    get_filename_component(name ${source} NAME_WE)
    add_executable(fuzz_${name} ${source})
    target_link_libraries(fuzz_${name} PRIVATE explain)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(engine_benchmark EXCLUDE_FROM_ALL bench/native/engine_benchmark.cpp)
  target_link_libraries(engine_benchmark PRIVATE explain benchmark::benchmark_main)
endif()
