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

add_subdirectory(engine)

if(EMSCRIPTEN)
  add_subdirectory(bindings)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
