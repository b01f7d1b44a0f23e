cmake_minimum_required(VERSION 3.21)
project(ribcage CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Fused multiply-add would make native floats differ from WebAssembly's.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)

if(EMSCRIPTEN)
  include(emscripten.cmake)
elseif(NOT CMAKE_BUILD_TYPE)
  # The engine is optimised because tests run it hard. The tests themselves take longer to optimise than to run.
  add_compile_options($<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,STATIC_LIBRARY>:-O1>)
endif()

# Most of a file's compile time goes on the standard library's templates, so a folder's files share one translation
# unit. Their file-local names must therefore differ.
option(CMAKE_UNITY_BUILD "Compile each folder as one translation unit" ON)
function(unite_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

option(RIBCAGE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
if(RIBCAGE_SANITIZE)
  add_compile_options(-gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all)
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
