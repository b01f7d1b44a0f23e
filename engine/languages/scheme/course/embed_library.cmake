# Writes the library's files, and a sorted index of their definitions, as C++ tables. With the index, a program
# reads only the definitions that it needs. Run as: cmake -DOUTPUT=<file> -P embed_library.cmake
file(GLOB paths ${CMAKE_CURRENT_LIST_DIR}/library/*.scm)
set(code "constexpr LibraryFile kLibraryFiles[] = {\n")
set(entries)
set(file 0)
foreach(path ${paths})
  get_filename_component(name ${path} NAME)
  file(READ ${path} text)
  # No view shows comments or indentation, and a widget would carry them. The lines keep their numbers.
  string(REGEX REPLACE "(^|\n) *;[^\n]*" "\\1" text "${text}")
  string(REGEX REPLACE "\n +" "\n " text "${text}")
  string(APPEND code "{\"${name}\", R\"scheme(${text})scheme\"},\n")
  string(REGEX MATCHALL "\n\\(define \\(?[^ )\n]+." heads "${text}")
  foreach(head ${heads})
    string(REGEX REPLACE "^\n\\(define \\(?(.*).$" "\\1" defined "${head}")
    string(FIND "${text}" "${head}" newline)
    math(EXPR offset "${newline} + 1")
    # A space sorts before every character of a name.
    list(APPEND entries "${defined} ${file} ${offset}")
  endforeach()
  math(EXPR file "${file} + 1")
endforeach()

list(SORT entries)
list(TRANSFORM entries REPLACE "^([^ ]+) ([0-9]+) ([0-9]+)$" "{\"\\1\", \\2, \\3}")
list(JOIN entries ",\n" rows)
file(WRITE ${OUTPUT} "${code}};\n\nconstexpr LibraryEntry kLibraryEntries[] = {\n${rows}};\n")
