cmake_minimum_required(VERSION 3.20)
project(ribcage CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Fused multiply-add would make native floats differ from WebAssembly's.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)

if(EMSCRIPTEN)
  include(emscripten.cmake)
endif()

option(RIBCAGE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
if(RIBCAGE_SANITIZE)
  add_compile_options(-gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all)
  # The engine is optimised because tests run it hard. The tests themselves take longer to optimise than to run.
  add_compile_options($<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,STATIC_LIBRARY>:-O1>)
  add_link_options(-fsanitize=address,undefined)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # Edge counters cost the tests little, and let the fuzzers share this build.
    add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
    set(RIBCAGE_FUZZ ON)
  endif()
endif()

add_subdirectory(engine)

if(EMSCRIPTEN)
  add_subdirectory(bindings)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
