# The visclined program, its twin for mpirun, and the man page.
option(VISCLINED_MPI "Also build visclined-mpi, which runs sweeps under mpirun, if MPI is found" ON)
find_package(Threads REQUIRED)

file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/cli/*.c)
list(FILTER program_sources EXCLUDE REGEX "/(no_)?ranks\\.c$")

# Only the command `optimise` needs NLopt.
find_path(VISCLINED_NLOPT_INCLUDE_DIR nlopt.h)
find_library(VISCLINED_NLOPT_LIBRARY nlopt)
set(program_libraries "")
if(VISCLINED_NLOPT_INCLUDE_DIR AND VISCLINED_NLOPT_LIBRARY)
  list(FILTER program_sources EXCLUDE REGEX "/no_climb\\.c$")
  set(program_libraries ${VISCLINED_NLOPT_LIBRARY})
  set_source_files_properties(${PROJECT_SOURCE_DIR}/src/cli/optimise/climb.c PROPERTIES
                              INCLUDE_DIRECTORIES ${VISCLINED_NLOPT_INCLUDE_DIR})
else()
  message(WARNING "NLopt was not found, so `visclined optimise` will not run. "
                  "On Debian, install libnlopt-dev.")
  list(FILTER program_sources EXCLUDE REGEX "/climb\\.c$")
endif()

add_library(visclined_cli_objects OBJECT ${program_sources})
target_include_directories(visclined_cli_objects PRIVATE include src)
visclined_compile_options(visclined_cli_objects)
visclined_strict_warnings(visclined_cli_objects)

function(visclined_program target name ranks)
  add_executable(${target} $<TARGET_OBJECTS:visclined_cli_objects>
                           ${PROJECT_SOURCE_DIR}/src/cli/sweep/${ranks})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${target} PRIVATE visclined_static Threads::Threads m
                                          ${program_libraries} ${ARGN})
  visclined_compile_options(${target})
  visclined_link_options(${target})
  visclined_strict_warnings(${target})
endfunction()

visclined_program(visclined_cli visclined no_ranks.c)

if(VISCLINED_MPI)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(VISCLINED_MPI AND MPI_C_FOUND)
  visclined_program(visclined_cli_mpi visclined-mpi ranks.c MPI::MPI_C)
endif()

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/visclined.1
    COMMAND visclined_cli --man > ${PROJECT_BINARY_DIR}/visclined.1
    DEPENDS visclined_cli COMMENT "Writing the man page" VERBATIM)
  add_custom_target(visclined_man ALL DEPENDS ${PROJECT_BINARY_DIR}/visclined.1)
endif()
