# Each layer sees only its own headers and those of the layers it names, so a cycle cannot compile.
function(expose_headers target name folder)
  set(root ${CMAKE_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${folder} ${root}/${name} SYMBOLIC)
  target_include_directories(${target} ${ARGN} ${root})
endfunction()

function(add_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  if(sources)
    add_library(${name} STATIC ${sources})
    set(visibility PUBLIC)
  else()
    add_library(${name} INTERFACE)
    set(visibility INTERFACE)
  endif()
  expose_headers(${name} ${name} ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${visibility})
  target_link_libraries(${name} ${visibility} ${ARGN})
endfunction()

# Only the libraries' own folders go on the path: the host's other headers would break Emscripten.
find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(FMT_HEADERS fmt/format.h PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
add_library(number_libraries INTERFACE)
expose_headers(number_libraries boost ${BOOST_HEADERS}/boost SYSTEM INTERFACE)
expose_headers(number_libraries fmt ${FMT_HEADERS}/fmt SYSTEM INTERFACE)
target_compile_definitions(number_libraries INTERFACE FMT_HEADER_ONLY)

add_layer(syntax)
add_layer(core syntax)
add_layer(runtime core number_libraries)
add_layer(languages runtime)
add_layer(machine runtime)
add_layer(rewrite machine)
add_layer(explain languages machine rewrite)

set(course ${CMAKE_CURRENT_SOURCE_DIR}/languages/scheme/course)
set(embedded_library ${CMAKE_BINARY_DIR}/generated/scheme_library.inc)
file(GLOB library_files CONFIGURE_DEPENDS ${course}/library/*.scm)
add_custom_command(OUTPUT ${embedded_library}
                   COMMAND ${CMAKE_COMMAND} -DOUTPUT=${embedded_library} -P ${course}/embed_library.cmake
                   DEPENDS ${library_files} ${course}/embed_library.cmake)
target_sources(languages PRIVATE ${embedded_library})
set_source_files_properties(${course}/library.cpp PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_BINARY_DIR}/generated)
