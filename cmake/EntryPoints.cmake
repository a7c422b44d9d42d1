# Writes the exported functions from the public headers. Each lnse_NAME only sets the default
# floating-point state, calls vscl_lnse_NAME and gives the host its own state back. The sources
# define lnse_NAME as usual, and implementation_names.h renames it, so calls within the library
# do not pay again.

# Sets `code` to the entry points of a header, and appends their names to `names`.
function(visclined_entry_points_of header)
  file(READ ${header} text)
  string(REGEX MATCHALL "\nLNSE_API [^;]*" declarations "${text}")
  set(code "")
  foreach(declaration IN LISTS declarations)
    string(REGEX REPLACE "[ \r\n]+" " " declaration "${declaration}")
    if(NOT declaration MATCHES "^ LNSE_API (.*[ *])(lnse_[a-z0-9_]+)\\((.*)\\)$")
      message(FATAL_ERROR "${header}: cannot read${declaration}")
    endif()
    set(type "${CMAKE_MATCH_1}")
    set(name ${CMAKE_MATCH_2})
    set(parameters "${CMAKE_MATCH_3}")
    string(REGEX REPLACE "^void$|\\[[0-9]*\\]" "" arguments "${parameters}")
    string(REGEX REPLACE "[^,]*[ *]([A-Za-z0-9_]+)" "\\1" arguments "${arguments}")
    set(keep "${type}vscl_result = ")
    set(give "    return vscl_result;\n")
    if(type STREQUAL "void ")
      set(keep "")
      set(give "")
    endif()
    string(APPEND code "
${type}vscl_${name}(${parameters});
${type}${name}(${parameters})
{
    host_call vscl_call;
    host_enter(&vscl_call);
    ${keep}vscl_${name}(${arguments});
    host_leave(&vscl_call);
${give}}
")
    list(APPEND names ${name})
  endforeach()
  set(code "${code}" PARENT_SCOPE)
  set(names ${names} PARENT_SCOPE)
endfunction()

# Writes into `folder` a source for each header, which it lists in `result`, so that a static link
# takes only what it uses; implementation_names.h; and exports.def for Windows.
function(visclined_write_entry_points folder result)
  set(notice "/* Written from the headers by cmake/EntryPoints.cmake. */\n")
  file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/lnse/*.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})
  set(names "")
  set(sources "")
  foreach(header IN LISTS headers)
    visclined_entry_points_of(${header})
    cmake_path(GET header STEM stem)
    if(code)
      file(CONFIGURE OUTPUT ${folder}/${stem}_entry.c @ONLY
           CONTENT "${notice}#include \"base/host.h\"\n\n#include <lnse/${stem}.h>\n@code@")
      list(APPEND sources ${folder}/${stem}_entry.c)
    endif()
  endforeach()
  list(TRANSFORM names REPLACE "(.+)" "#define \\1 vscl_\\1\n" OUTPUT_VARIABLE renames)
  string(JOIN "" renames "${notice}#define LNSE_API\n" ${renames})
  file(CONFIGURE OUTPUT ${folder}/implementation_names.h CONTENT "${renames}" @ONLY)
  string(JOIN "\n" exports EXPORTS ${names})
  file(CONFIGURE OUTPUT ${folder}/exports.def CONTENT "${exports}\n" @ONLY)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
