file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(engine ${sources})
target_link_libraries(engine PRIVATE explain)
set_target_properties(engine PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

set(RIBCAGE_WASM_OPT "" CACHE STRING "The command for wasm-opt; empty for a quick build")
if(RIBCAGE_WASM_OPT)
  set(wasm ${CMAKE_BINARY_DIR}/engine.wasm)
  # Only features that the compiler already used, so the optimised engine runs wherever the plain one does.
  add_custom_command(TARGET engine POST_BUILD VERBATIM
                     COMMAND ${RIBCAGE_WASM_OPT} -O2 --strip-debug --strip-producers --enable-exception-handling
                             --enable-sign-ext --enable-bulk-memory --enable-nontrapping-float-to-int
                             ${wasm} -o ${wasm})
endif()
