# Set-up asks CMake where a header is, so that it looks exactly where the build will.
cmake_minimum_required(VERSION 3.21)
project(find_header NONE)

find_path(folder ${HEADER} NO_CACHE)
if(folder)
  message(STATUS "Found in: ${folder}")
endif()
